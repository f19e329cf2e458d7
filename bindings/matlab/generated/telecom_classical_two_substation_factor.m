function result = telecom_classical_two_substation_factor(varargin)
%TELECOM_CLASSICAL_TWO_SUBSTATION_FACTOR The voltage to earth per volt of ripple, K_e, between two substations whose equal ripples differ by
%   `phase` in radians (eqs. 7.7 and 7.8).
%   result = earthline.telecom_classical_two_substation_factor(electrostatic_factor, magnetic_factor, phase)
result = earthline.internal.gateway('telecom_classical_two_substation_factor', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
