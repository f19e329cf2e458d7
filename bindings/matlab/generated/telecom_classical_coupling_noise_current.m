function result = telecom_classical_coupling_noise_current(varargin)
%TELECOM_CLASSICAL_COUPLING_NOISE_CURRENT The current in A in a telephone of a matched pair whose wires lie in fields that differ by `field`, V/m
%   (eq. 4.41). `propagation` is the pair's, 1/m.
%   result = earthline.telecom_classical_coupling_noise_current(field, pair_impedance, propagation, length)
result = earthline.internal.gateway('telecom_classical_coupling_noise_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
