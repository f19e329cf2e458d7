function result = induction_classical_sheath_screening(varargin)
%INDUCTION_CLASSICAL_SHEATH_SCREENING Screening by a cable's sheath that is earthed at both ends (eq. 6.20). Its `resistance` in ohm/m and
%   `inductance` in H/m are with earth return, and `earths` is the sum of the two, ohm.
%   result = earthline.induction_classical_sheath_screening(frequency, resistance, inductance, earths,
%   length)
result = earthline.internal.gateway('induction_classical_sheath_screening', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
