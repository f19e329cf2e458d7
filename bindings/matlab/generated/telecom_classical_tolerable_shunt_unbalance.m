function result = telecom_classical_tolerable_shunt_unbalance(varargin)
%TELECOM_CLASSICAL_TOLERABLE_SHUNT_UNBALANCE The least impedance from one wire to earth that keeps a balance, ohm: the inverse of
%   `telecom_classical_shunt_balance`.
%   result = earthline.telecom_classical_tolerable_shunt_unbalance(balance, pair_impedance)
result = earthline.internal.gateway('telecom_classical_tolerable_shunt_unbalance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
