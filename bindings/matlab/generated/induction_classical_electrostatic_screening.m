function result = induction_classical_electrostatic_screening(varargin)
%INDUCTION_CLASSICAL_ELECTROSTATIC_SCREENING Electrostatic screening by a wire (eqs. 3.82, 3.86 and 3.87), from potential coefficients in any one
%   unit. `earthed_share` is 1 for an earthed wire. For an insulated one it is the share of its capacitance
%   that lies outside the exposure.
%   result = earthline.induction_classical_electrostatic_screening(source_victim, source_screen,
%   victim_screen, screen, earthed_share)
result = earthline.internal.gateway('induction_classical_electrostatic_screening', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
