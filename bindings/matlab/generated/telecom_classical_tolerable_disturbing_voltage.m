function result = telecom_classical_tolerable_disturbing_voltage(varargin)
%TELECOM_CLASSICAL_TOLERABLE_DISTURBING_VOLTAGE The disturbing voltage that gives this much `noise`, V, where K_e is `factor` (Table 7.3).
%   result = earthline.telecom_classical_tolerable_disturbing_voltage(noise, factor, balance)
result = earthline.internal.gateway('telecom_classical_tolerable_disturbing_voltage', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
