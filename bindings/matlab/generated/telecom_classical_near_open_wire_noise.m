function result = telecom_classical_near_open_wire_noise(varargin)
%TELECOM_CLASSICAL_NEAR_OPEN_WIRE_NOISE The noise in V of open wires within 50 m of an AC railway that carries these `currents` (eqs. 3.65,
%   3.69, 3.70 and 6.26). The balance is that at 1 kHz, and worsens in proportion to frequency.
%   result = earthline.telecom_classical_near_open_wire_noise(currents, mutual_inductance, length, balance,
%   screening)
result = earthline.internal.gateway('telecom_classical_near_open_wire_noise', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
