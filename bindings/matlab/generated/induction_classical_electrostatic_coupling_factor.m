function result = induction_classical_electrostatic_coupling_factor(varargin)
%INDUCTION_CLASSICAL_ELECTROSTATIC_COUPLING_FACTOR The voltage of an insulated wire at `(x, height)` per volt on some live `wires`, k_s (eqs. 3.18 to 3.30
%   and 7.1). Each is `[x, height, radius]`, and there may be 1000. The difference between the factors of a
%   pair's two wires is k'_s (eq. 3.31).
%   result = earthline.induction_classical_electrostatic_coupling_factor(wires, x, height)
%   `wires` is m by 3.
result = earthline.internal.gateway('induction_classical_electrostatic_coupling_factor', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
