function result = induction_classical_wire_capacitance(varargin)
%INDUCTION_CLASSICAL_WIRE_CAPACITANCE The capacitance of a wire to earth, F/m (eq. 8.13).
%   result = earthline.induction_classical_wire_capacitance(height, radius)
result = earthline.internal.gateway('induction_classical_wire_capacitance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
