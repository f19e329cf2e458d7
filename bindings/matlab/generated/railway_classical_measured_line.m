function [series_impedances, shunt_admittances, propagation_constants, surge_impedances] = railway_classical_measured_line(varargin)
%RAILWAY_CLASSICAL_MEASURED_LINE The constants of a line `line_length` m long, from its input impedance in ohm with the far end open and
%   shorted at the frequencies, the lowest below its first half wave. Each result gets n values: in ohm/m,
%   S/m, 1/m and ohm.
%   [series_impedances, shunt_admittances, propagation_constants, surge_impedances] =
%   earthline.railway_classical_measured_line(line_length, frequencies, open, shorted)
[series_impedances, shunt_admittances, propagation_constants, surge_impedances] = earthline.internal.gateway('railway_classical_measured_line', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
