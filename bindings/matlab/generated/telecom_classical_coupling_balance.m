function result = telecom_classical_coupling_balance(varargin)
%TELECOM_CLASSICAL_COUPLING_BALANCE The noise balance of a short pair whose wires' mutual inductances with the source differ (eq. 4.42).
%   result = earthline.telecom_classical_coupling_balance(mutual_inductance, difference)
result = earthline.internal.gateway('telecom_classical_coupling_balance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
