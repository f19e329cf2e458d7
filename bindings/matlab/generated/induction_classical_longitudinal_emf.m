function result = induction_classical_longitudinal_emf(varargin)
%INDUCTION_CLASSICAL_LONGITUDINAL_EMF The EMF along a parallel line in V, from a mutual inductance in H/m (eqs. 1.3, 6.3, 6.5 and 6.14).
%   `screening` is the product of the factors of rails, boosters and sheath.
%   result = earthline.induction_classical_longitudinal_emf(frequency, mutual_inductance, length, current,
%   screening)
result = earthline.internal.gateway('induction_classical_longitudinal_emf', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
