function result = induction_classical_voltmeter_correction(varargin)
%INDUCTION_CLASSICAL_VOLTMETER_CORRECTION The true electrostatic voltage over the one that is read (eqs. 8.12, 8.14 and 8.15), for a wire of this
%   whole capacitance in F, loaded by a meter or by wet insulators of this admittance in S.
%   result = earthline.induction_classical_voltmeter_correction(frequency, capacitance, admittance)
result = earthline.internal.gateway('induction_classical_voltmeter_correction', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
