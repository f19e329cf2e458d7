function result = induction_classical_two_end_feed_voltages(varargin)
%INDUCTION_CLASSICAL_TWO_END_FEED_VOLTAGES A short insulated victim beside the whole of a line that two substations feed with these voltages (eqs.
%   3.36 to 3.40 and 7.6). The line and the train are inductances in H, and the train stands at the fraction
%   `place` of the way from the first substation. The result gets two voltages: the victim's at its start
%   and at its end.
%   result = earthline.induction_classical_two_end_feed_voltages(electrostatic_factor, magnetic_factor,
%   first, second, line_inductance, train_inductance, place)
result = earthline.internal.gateway('induction_classical_two_end_feed_voltages', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
