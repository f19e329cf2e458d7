function result = telecom_classical_shunt_balance(varargin)
%TELECOM_CLASSICAL_SHUNT_BALANCE The balance of a matched pair with an impedance of this magnitude from one wire to earth, ohm: a leak,
%   or 1 / (w C) (eqs. 4.23 and 4.27). `pair_impedance` is the surge impedance between the wires.
%   result = earthline.telecom_classical_shunt_balance(unbalance, pair_impedance)
result = earthline.internal.gateway('telecom_classical_shunt_balance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
