function result = induction_classical_leaky_sheath_screening(varargin)
%INDUCTION_CLASSICAL_LEAKY_SHEATH_SCREENING Screening by a sheath that leaks to earth all along, S/m (eq. 6.21). Earths of R ohm every D m leak 1 /
%   (R D). It is a bound from above, for a cable much longer than its decay length.
%   result = earthline.induction_classical_leaky_sheath_screening(frequency, resistance, inductance,
%   leakage, length)
result = earthline.internal.gateway('induction_classical_leaky_sheath_screening', varargin{:});
earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('induction_classical_leaky_sheath_screening_caveats', varargin{1}, varargin{2}, varargin{3}, varargin{4}, varargin{5}))));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
