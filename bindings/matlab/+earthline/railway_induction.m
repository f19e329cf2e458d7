function result = railway_induction(study)
%RAILWAY_INDUCTION The voltage that a train on a single track induces in a wire beside it.
%   RESULT = EARTHLINE.RAILWAY_INDUCTION(STUDY) takes a struct in SI units. Phasors are RMS.
%   A position runs along the railway, and a distance along the victim.
%     earth            see EARTHLINE.LINE_CONSTANTS
%     frequency        Hz
%     ends             the railway's first and last position, m
%     endless          true if the rails run on past them, and false if they are cut
%     rail             a struct: preset '30kg', '37kg' or '50kg', and optionally the current in A at which its
%                      table is read; or perimeter in m, area in m2, resistivity in ohm m and permeability
%     rail_spacing     m
%     leakage          of both rails together, S/m
%     wires            a struct array: conductor (see EARTHLINE.LINE_CONSTANTS), x and height in m, and role:
%                      'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire' or 'earth_wire'
%     jumpers          optional: where the contact wire, messenger and positive feeders are joined, m
%     cross_bonds      optional: where the rails, return wires and earth wires are joined, m
%     substations      a struct array: position in m, emf in V and impedance in ohm
%     autotransformers optional, a struct array: position in m and leakage in ohm. With them each
%                      substation is centre-tapped, and has its emf on either side of the rails.
%     train            a struct: the positions that it takes one after another in m, and one of
%                      current in A, power in W + j var, and impedance in ohm
%     rail_positions   where to read the rail potential, m
%     victim           a struct:
%       conductor, height        its wire
%       positions, separations   the corners of its route, m
%       end_position             optional: makes each separation hold up to the next position, and the last up to here
%       earths                   optional, a struct array: distance in m and impedance in ohm
%       distances                where to read its voltage, m
%
%   RESULT has a column for each position of the train:
%     victim_voltage, rail_potential      against remote earth, V
%     pantograph_voltage, train_current   V and A
input = earthline.internal.Fields(study, '');
input.only(['earth frequency ends endless rail rail_spacing leakage wires jumpers cross_bonds substations ' ...
    'autotransformers train rail_positions victim']);
train = input.record('train');
victim = input.record('victim');
train.only('positions current power impedance');
positions = train.vector('positions');
distances = victim.vector('distances');
places = input.vector('rail_positions');
earth = earthline.internal.earth_of(input);
railway = railway_of(input, earth);
builder = earthline.StudyBuilder.beside_railway(railway);
builder.add_victim(victim_of(victim, earth));
beside = builder.build();

count = numel(positions);
earthline.internal.check_size(count * max(numel(distances), numel(places)));
result = struct('victim_voltage', zeros(numel(distances), count), 'rail_potential', zeros(numel(places), count), ...
    'pantograph_voltage', zeros(1, count), 'train_current', zeros(1, count));
% Each search for caveats solves its case again, so only the position with the highest voltage has one.
before = warning('off', 'earthline:caveat');
restore = onCleanup(@() warning(before));
highest = -1;
for k = 1:count
    snapshot = earthline.Snapshot();
    snapshot.add_train(train_at(train, positions(k)));
    state = railway.solve(snapshot);
    loading = state.loading('train');
    induced = beside.solve(earthline.Case(snapshot));
    result.victim_voltage(:, k) = induced.voltages('victim', distances);
    result.rail_potential(:, k) = state.voltages('main', 'rail', places);
    result.pantograph_voltage(k) = loading.voltage;
    result.train_current(k) = loading.current;
    if max(abs(result.victim_voltage(:, k))) > highest
        highest = max(abs(result.victim_voltage(:, k)));
        worst = induced;
    end
end
clear('restore');
earthline.internal.warn(@() worst.caveats());
end

function rail = rail_of(from)
if from.has('preset')
    from.only('preset current');
    rail = earthline.Rail.preset(strrep(from.choice('preset', '30kg 37kg 50kg'), 'kg', '_kg'));
    if from.has('current')
        rail.set_current(from.number('current'));
    end
else
    from.only('perimeter area resistivity permeability');
    rail = earthline.Rail(from.number('perimeter'), from.number('area'), from.number('resistivity'), ...
        from.number('permeability'));
end
end

function track = track_of(input)
track = earthline.Track('main', 0, rail_of(input.record('rail')), input.number('rail_spacing'), input.number('leakage'));
for listed = input.records('wires')
    wire = listed{1};
    wire.only('role conductor x height');
    role = wire.choice('role', 'contact messenger positive_feeder negative_feeder return_wire earth_wire');
    track.add_wire(role, earthline.internal.conductor_of(wire.record('conductor')), wire.number('x'), wire.number('height'));
end
if input.has('jumpers')
    track.add_jumpers(input.vector('jumpers'));
end
end

function railway = railway_of(input, earth)
ends = input.vector('ends');
if numel(ends) ~= 2
    input.fail('ends must have two positions');
end
builder = earthline.RailwayBuilder(earth, input.number('frequency'), ends(1), ends(2));
builder.add_track(track_of(input));
builder.set_endless_track(input.flag('endless'), input.flag('endless'));
if input.has('cross_bonds')
    builder.add_cross_bonds(input.vector('cross_bonds'));
end
substations = input.records('substations');
for k = 1:numel(substations)
    from = substations{k};
    from.only('position emf impedance');
    source = {sprintf('substations(%d)', k), from.number('position'), from.phasor('emf'), from.phasor('impedance')};
    if input.has('autotransformers')
        builder.add_centre_tapped_substation(source{:});
    else
        builder.add_substation(source{:});
    end
end
if input.has('autotransformers')
    autotransformers = input.records('autotransformers');
    for k = 1:numel(autotransformers)
        from = autotransformers{k};
        from.only('position leakage');
        builder.add_autotransformer(sprintf('autotransformers(%d)', k), from.number('position'), from.phasor('leakage'));
    end
end
railway = builder.build();
end

function victim = victim_of(from, earth)
from.only('conductor height positions separations end_position earths distances');
positions = from.vector('positions');
separations = from.each('separations', numel(positions));
if from.has('end_position')
    route = earthline.Route.stepped(positions, separations, from.number('end_position'));
else
    route = earthline.Route(positions, separations);
end
wire = earthline.CrossSectionBuilder(earth);
wire.add_conductor('victim', earthline.internal.conductor_of(from.record('conductor')), 0, from.number('height'));
victim = earthline.Victim(route, wire.build());
if from.has('earths')
    for listed = from.records('earths')
        place = listed{1};
        place.only('distance impedance');
        victim.add_earth('victim', place.number('distance'), place.phasor('impedance'));
    end
end
end

function train = train_at(from, position)
if from.has('power') + from.has('current') + from.has('impedance') ~= 1
    from.fail('train must have one of current, power and impedance');
elseif from.has('power')
    train = earthline.Train.power('train', 'main', position, from.phasor('power'));
elseif from.has('current')
    train = earthline.Train.current('train', 'main', position, from.phasor('current'));
else
    train = earthline.Train.impedance('train', 'main', position, from.phasor('impedance'));
end
end
