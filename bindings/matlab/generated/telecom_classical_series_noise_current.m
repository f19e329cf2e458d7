function result = telecom_classical_series_noise_current(varargin)
%TELECOM_CLASSICAL_SERIES_NOISE_CURRENT The current in A in each telephone of a short matched pair, where `current` flows along each wire and
%   one has an extra impedance of this magnitude, ohm (eq. 4.43).
%   result = earthline.telecom_classical_series_noise_current(current, unbalance, pair_impedance)
result = earthline.internal.gateway('telecom_classical_series_noise_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
