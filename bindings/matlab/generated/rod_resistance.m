function result = rod_resistance(varargin)
%ROD_RESISTANCE The resistance of one rod alone, ohm. Its radius and length are in m.
%   result = earthline.rod_resistance(earth, radius, length)
result = earthline.internal.gateway('rod_resistance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
