function result = rod_mutual_resistance(varargin)
%ROD_MUTUAL_RESISTANCE The mutual resistance of two rods whose axes are `distance` m apart, ohm.
%   result = earthline.rod_mutual_resistance(earth, radius_1, length_1, radius_2, length_2, distance)
result = earthline.internal.gateway('rod_mutual_resistance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
