function result = induction_classical_uniform_field_voltages(varargin)
%INDUCTION_CLASSICAL_UNIFORM_FIELD_VOLTAGES A victim of any length, with this series impedance and shunt admittance per metre, in a uniform `field`
%   in V/m: the mutual impedance times the source's current (Table 8.2). It serves for a pipeline too.
%   `start` and `end` are the impedances to earth there in ohm, or [] for an open end. The result gets two
%   voltages: the victim's at its start and at its end.
%   result = earthline.induction_classical_uniform_field_voltages(impedance, admittance, field, length,
%   [start], [end])
result = earthline.internal.gateway('induction_classical_uniform_field_voltages', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
