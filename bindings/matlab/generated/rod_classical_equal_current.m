function result = rod_classical_equal_current(varargin)
%ROD_CLASSICAL_EQUAL_CURRENT Their eq. (17) for rods that carry equal currents, ohm. `places` holds x and y for each of the rods, m.
%   result = earthline.rod_classical_equal_current(resistivity, radius, length, places)
%   `places` is m by 2.
result = earthline.internal.gateway('rod_classical_equal_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
