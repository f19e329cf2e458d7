function result = induction_classical_ccitt_discharge_current(varargin)
%INDUCTION_CLASSICAL_CCITT_DISCHARGE_CURRENT The CCITT's estimate of the current in A to earth from one of `wires` on a pole, which has this
%   electrostatic voltage (eq. 1.8).
%   result = earthline.induction_classical_ccitt_discharge_current(frequency, voltage, length, wires)
result = earthline.internal.gateway('induction_classical_ccitt_discharge_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
