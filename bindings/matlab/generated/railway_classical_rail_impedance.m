function result = railway_classical_rail_impedance(varargin)
%RAILWAY_CLASSICAL_RAIL_IMPEDANCE A rail's internal impedance in ohm/m when its skin effect is fully developed (eq. 2.17). The perimeter
%   is in m, the resistivity in ohm m and the frequency in Hz.
%   result = earthline.railway_classical_rail_impedance(perimeter, resistivity, relative_permeability,
%   frequency)
result = earthline.internal.gateway('railway_classical_rail_impedance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
