function result = rod_resistance(varargin)
%ROD_RESISTANCE The resistance of one rod alone, ohm. Its radius and length are in m.
%   result = earthline.rod_resistance(earth, radius, length)
result = earthline.internal.gateway('rod_resistance', varargin{:});
earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('rod_resistance_caveats', varargin{1}, varargin{2}, varargin{3}))));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
