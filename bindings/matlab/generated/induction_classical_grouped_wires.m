function result = induction_classical_grouped_wires(varargin)
%INDUCTION_CLASSICAL_GROUPED_WIRES The impedance or potential coefficient of `wires` like wires taken as one, from the mean self and mutual
%   values (eqs. 3.88 and 3.91).
%   result = earthline.induction_classical_grouped_wires(own, mutual, wires)
result = earthline.internal.gateway('induction_classical_grouped_wires', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
