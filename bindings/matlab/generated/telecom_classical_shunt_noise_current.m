function result = telecom_classical_shunt_noise_current(varargin)
%TELECOM_CLASSICAL_SHUNT_NOISE_CURRENT The current in A in each telephone of a short insulated pair in a uniform `field`, V/m, from a small
%   `unbalance` in S between one wire and earth at `distance` from an end (eq. 4.39).
%   result = earthline.telecom_classical_shunt_noise_current(field, unbalance, distance, length)
result = earthline.internal.gateway('telecom_classical_shunt_noise_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
