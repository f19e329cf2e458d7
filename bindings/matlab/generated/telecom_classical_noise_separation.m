function result = telecom_classical_noise_separation(varargin)
%TELECOM_CLASSICAL_NOISE_SEPARATION The least separation in m that keeps electrostatic noise from open wires, of which transpositions leave
%   this length uncompensated (eqs. 1.4 and 6.22).
%   result = earthline.telecom_classical_noise_separation(disturbing_voltage, uncompensated_length)
result = earthline.internal.gateway('telecom_classical_noise_separation', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
