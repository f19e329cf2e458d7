function result = induction_classical_extension_screening(varargin)
%INDUCTION_CLASSICAL_EXTENSION_SCREENING The share of its electrostatic voltage that a victim keeps when it goes on outside the exposure, as wire
%   or as cable (eqs. 3.84 and 3.85). The capacitances are those of the two parts, F.
%   result = earthline.induction_classical_extension_screening(exposed_capacitance, outside_capacitance)
result = earthline.internal.gateway('induction_classical_extension_screening', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
