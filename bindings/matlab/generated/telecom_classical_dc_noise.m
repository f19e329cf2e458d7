function result = telecom_classical_dc_noise(varargin)
%TELECOM_CLASSICAL_DC_NOISE The noise in V beside a DC railway, from the coupling factors k_s and k_m (eqs. 3.74 to 3.77 and 7.3).
%   result = earthline.telecom_classical_dc_noise(disturbing_voltage, electrostatic_factor, magnetic_factor,
%   balance, screening)
result = earthline.internal.gateway('telecom_classical_dc_noise', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
