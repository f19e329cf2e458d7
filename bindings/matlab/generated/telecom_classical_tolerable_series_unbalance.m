function result = telecom_classical_tolerable_series_unbalance(varargin)
%TELECOM_CLASSICAL_TOLERABLE_SERIES_UNBALANCE The greatest impedance in one wire that keeps a balance, ohm: the inverse of
%   `telecom_classical_series_balance`.
%   result = earthline.telecom_classical_tolerable_series_unbalance(balance, common_impedance)
result = earthline.internal.gateway('telecom_classical_tolerable_series_unbalance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
