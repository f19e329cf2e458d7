function result = telecom_classical_dc_disturbing_current(varargin)
%TELECOM_CLASSICAL_DC_DISTURBING_CURRENT The disturbing current in A that a DC substation drives through the whole inductance of its line, H (eq.
%   1.11).
%   result = earthline.telecom_classical_dc_disturbing_current(disturbing_voltage, inductance)
result = earthline.internal.gateway('telecom_classical_dc_disturbing_current', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
