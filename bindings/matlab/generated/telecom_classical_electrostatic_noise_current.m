function result = telecom_classical_electrostatic_noise_current(varargin)
%TELECOM_CLASSICAL_ELECTROSTATIC_NOISE_CURRENT The current in A from wire a to wire b through all the telephones of a short pair, which together have
%   the impedance `load`, from a source at this `voltage` (eqs. 4.29 to 4.37). The other arguments are each
%   wire's whole admittance to the source and to earth, S.
%   result = earthline.telecom_classical_electrostatic_noise_current(voltage, a_to_source, b_to_source,
%   a_to_earth, b_to_earth, load)
result = earthline.internal.gateway('telecom_classical_electrostatic_noise_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
