function result = carrier_loss(channel)
%CARRIER_LOSS The loss of a power-line carrier channel.
%   RESULT = EARTHLINE.CARRIER_LOSS(CHANNEL) takes a struct in SI units:
%     earth, wires    see EARTHLINE.LINE_CONSTANTS
%     spans           their lengths, m
%     footings        one resistance for all towers, or one for each (one more than the spans), ohm
%     sending, receiving   the carrier set at each end, a struct:
%       phase           the name of the coupled phase
%       return_phase    optional, for phase-to-phase coupling
%       resistance      of the set, ohm
%       capacitance     optional: the coupling capacitor, F
%       trap, station   optional: the impedances of the line trap and of the station behind it, ohm.
%                       Without a station the phases end open.
%     frequencies     Hz
%
%   RESULT has a column or page for each frequency. Row 1 is the sending end.
%     insertion_loss, return_loss   dB
%     input_impedance               ohm
%     scattering                    2 by 2, referred to the sets' resistances
input = earthline.internal.Fields(channel, '');
input.only('earth wires spans footings sending receiving frequencies');
spans = input.vector('spans');
footings = input.each('footings', numel(spans) + 1);
builder = earthline.ChannelBuilder(earthline.internal.tower_of(input));
builder.add_spans(spans);
builder.set_footing(earthline.Footing('impedance', footings(1)));
for tower = find(footings ~= footings(1))
    builder.set_footing_at(tower, earthline.Footing('impedance', footings(tower)));
end
builder.set_coupling('sending', coupling_of(input.record('sending')));
builder.set_coupling('receiving', coupling_of(input.record('receiving')));
built = builder.build();
responses = built.sweep(input.vector('frequencies'));
result.insertion_loss = [responses.insertion_loss];
result.return_loss = reshape([responses.return_loss], 2, []);
result.input_impedance = reshape([responses.input_impedance], 2, []);
result.scattering = reshape([responses.scattering], 2, 2, []);
end

function coupling = coupling_of(from)
from.only('phase return_phase resistance capacitance trap station');
if from.has('return_phase')
    coupling = earthline.Coupling.phase_to_phase(from.text('phase'), from.text('return_phase'), from.number('resistance'));
else
    coupling = earthline.Coupling.phase_to_earth(from.text('phase'), from.number('resistance'));
end
if from.has('capacitance')
    coupling.set_capacitor(from.number('capacitance'));
end
if from.has('trap')
    coupling.set_trap(from.phasor('trap'));
end
if from.has('station')
    coupling.set_station(from.phasor('station'));
end
end
