function result = rod_array(site)
%ROD_ARRAY The earth impedance of a row of rods on an insulated wire.
%   RESULT = EARTHLINE.ROD_ARRAY(SITE) takes a struct in SI units:
%     earth           see EARTHLINE.LINE_CONSTANTS
%     count, spacing  the number of rods, and the distance between neighbours, m
%     radius, length  of each rod, m
%     feed            the rod that is fed, from 1 to count
%     frequencies     Hz
%   and either
%     wire_impedance  with its earth return, complex ohm/m, the same at every frequency
%   or
%     wire            a conductor, see EARTHLINE.LINE_CONSTANTS
%     wire_height     of its centre, m; its radius if it lies on the ground
%
%   RESULT has a column for each frequency:
%     impedance       to remote earth, ohm
%     currents        each rod's share of the current
%     potentials      each rod's potential per ampere fed, V/A
input = earthline.internal.Fields(site, '');
input.only('earth count spacing radius length wire_impedance wire wire_height feed frequencies');
count = input.whole('count');
feed = input.whole('feed');
frequencies = input.vector('frequencies');
rods = earthline.RodArray.row(earthline.internal.earth_of(input), count, input.number('spacing'), ...
    input.number('radius'), input.number('length'));
if feed > count
    input.fail('feed must be a rod from 1 to count');
end
rods.set_feed(feed);
if input.has('wire') == input.has('wire_impedance')
    input.fail('give either wire or wire_impedance');
elseif input.has('wire')
    rods.set_wire_conductor(earthline.internal.conductor_of(input.record('wire')), input.number('wire_height'));
else
    rods.set_wire(input.phasor('wire_impedance'));
end
earthline.internal.check_size(count * numel(frequencies));
[currents, potentials] = deal(zeros(count, numel(frequencies)));
for k = 1:numel(frequencies)
    [currents(:, k), potentials(:, k)] = rods.solve(frequencies(k), 1);
end
result = struct('impedance', potentials(feed, :), 'currents', currents, 'potentials', potentials);
end
