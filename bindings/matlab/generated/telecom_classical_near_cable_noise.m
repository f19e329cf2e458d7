function result = telecom_classical_near_cable_noise(varargin)
%TELECOM_CLASSICAL_NEAR_CABLE_NOISE `telecom_classical_near_open_wire_noise` for a cable (eqs. 3.68 to 3.70 and 6.26), whose `screening` is
%   that at 50 Hz.
%   result = earthline.telecom_classical_near_cable_noise(currents, mutual_inductance, length, balance,
%   screening)
result = earthline.internal.gateway('telecom_classical_near_cable_noise', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
