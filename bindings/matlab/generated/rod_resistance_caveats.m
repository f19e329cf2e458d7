function result = rod_resistance_caveats(varargin)
%ROD_RESISTANCE_CAVEATS Why the resistances of a rod of this radius and length in m may be off. An ordinary rod has none.
%   result = earthline.rod_resistance_caveats(earth, radius, length)
result = earthline.internal.gateway('rod_resistance_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
