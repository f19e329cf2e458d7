function result = induction_classical_discharge_current(varargin)
%INDUCTION_CLASSICAL_DISCHARGE_CURRENT The current in A that earthing draws from a wire with this electrostatic voltage (eq. 6.2).
%   result = earthline.induction_classical_discharge_current(frequency, voltage, length, height, radius)
result = earthline.internal.gateway('induction_classical_discharge_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
