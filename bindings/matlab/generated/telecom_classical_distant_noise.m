function result = telecom_classical_distant_noise(varargin)
%TELECOM_CLASSICAL_DISTANT_NOISE The noise in V of a line over 50 m from an AC railway, from values at 800 Hz (eqs. 1.6, 1.13, 3.72 and
%   6.24). With a balance of 0 dB and the pair's own mutual inductance, H/m, it is eq. 1.7 or 1.14.
%   result = earthline.telecom_classical_distant_noise(disturbing_current, mutual_inductance, length,
%   balance, screening)
result = earthline.internal.gateway('telecom_classical_distant_noise', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
