function result = telecom_classical_far_end_balance(varargin)
%TELECOM_CLASSICAL_FAR_END_BALANCE `telecom_classical_near_end_balance` for the far end, `distance` beyond the unbalance (eq. 4.26, which
%   serves for eq. 4.24 too).
%   result = earthline.telecom_classical_far_end_balance(balance, common_attenuation, pair_attenuation,
%   distance)
result = earthline.internal.gateway('telecom_classical_far_end_balance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
