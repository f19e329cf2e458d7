function result = induction_classical_short_line_voltages(varargin)
%INDUCTION_CLASSICAL_SHORT_LINE_VOLTAGES A short insulated victim of which `exposed_length` lies beside a source at this mean voltage (eqs. 3.32
%   to 3.35). `emf` is the mutual impedance times the source's current and the length. It splits evenly
%   between the ends, which holds if the exposure is in the middle. The result gets two voltages: the
%   victim's at its start and at its end.
%   result = earthline.induction_classical_short_line_voltages(electrostatic_factor, voltage, emf,
%   exposed_length, length)
result = earthline.internal.gateway('induction_classical_short_line_voltages', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
