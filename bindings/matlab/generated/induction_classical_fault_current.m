function result = induction_classical_fault_current(varargin)
%INDUCTION_CLASSICAL_FAULT_CURRENT The current in A of a fault at `distance` from a substation with this impedance, ohm (eq. 6.19).
%   result = earthline.induction_classical_fault_current(voltage, substation, loop_impedance, distance)
result = earthline.internal.gateway('induction_classical_fault_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
