function result = induction_classical_leaky_sheath_screening_caveats(varargin)
%INDUCTION_CLASSICAL_LEAKY_SHEATH_SCREENING_CAVEATS The caveat of that formula, if the cable is under five decay lengths long.
%   result = earthline.induction_classical_leaky_sheath_screening_caveats(frequency, resistance, inductance,
%   leakage, length)
result = earthline.internal.gateway('induction_classical_leaky_sheath_screening_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
