function result = telecom_classical_series_balance(varargin)
%TELECOM_CLASSICAL_SERIES_BALANCE The balance of a matched pair with an impedance of this magnitude in one wire, ohm: a joint, or w L
%   (eqs. 4.25 and 4.28). `common_impedance` is the surge impedance of both wires to earth.
%   result = earthline.telecom_classical_series_balance(unbalance, common_impedance)
result = earthline.internal.gateway('telecom_classical_series_balance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
