function result = induction_classical_ccitt_electrostatic_voltage(varargin)
%INDUCTION_CLASSICAL_CCITT_ELECTROSTATIC_VOLTAGE The CCITT's estimate of the electrostatic voltage, V (eq. 1.2, which counts in hundreds of volts).
%   result = earthline.induction_classical_ccitt_electrostatic_voltage(voltage, source_height, height,
%   separation, screening)
result = earthline.internal.gateway('induction_classical_ccitt_electrostatic_voltage', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
