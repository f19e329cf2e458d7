function result = rod_classical_thin_rod(varargin)
%ROD_CLASSICAL_THIN_ROD Ohya and Mori's eq. (2) for one thin rod, ohm. The resistivity is in ohm m, and lengths in m.
%   result = earthline.rod_classical_thin_rod(resistivity, radius, length)
result = earthline.internal.gateway('rod_classical_thin_rod', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
