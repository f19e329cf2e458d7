function result = induction_classical_long_line_voltages(varargin)
%INDUCTION_CLASSICAL_LONG_LINE_VOLTAGES A victim of any length beside a long source that it does not disturb (eqs. 3.41 to 3.55). The 2 by 2
%   matrices hold the source and then the victim, per metre. `voltage` and `current` are the source's at the
%   victim's start. The formula fails if both lines have one propagation constant. `start` and `end` are the
%   impedances to earth there in ohm, or [] for an open end. The result gets two voltages: the victim's at
%   its start and at its end.
%   result = earthline.induction_classical_long_line_voltages(impedances, admittances, voltage, current,
%   length, [start], [end])
%   `impedances` is 2 by 2.
%   `admittances` is 2 by 2.
result = earthline.internal.gateway('induction_classical_long_line_voltages', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
