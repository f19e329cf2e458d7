function result = telecom_classical_near_end_balance(varargin)
%TELECOM_CLASSICAL_NEAR_END_BALANCE The `balance` of an unbalance as the driven end reads it from `distance` away (eqs. 4.23 and 4.25). The
%   attenuations are in Np/m.
%   result = earthline.telecom_classical_near_end_balance(balance, common_attenuation, pair_attenuation,
%   distance)
result = earthline.internal.gateway('telecom_classical_near_end_balance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
