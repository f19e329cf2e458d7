function test_classes()
%TEST_CLASSES What the package adds to the C ABI: ownership, shapes, options, errors and help.
cellfun(@(test) test(), {@stale_handles, @wrong_arguments, @options, @shapes, @help_text, @caveats, @frees_memory});
disp('the classes pass');
end

function line = two_wires()
builder = earthline.CrossSectionBuilder(earthline.Earth(100));
copper = earthline.Conductor.solid(0.01, 1.724e-8, 1);
line = builder.add_conductor('a', copper, 0, 10).add_conductor('Ω', copper, 3, 12).build();
end

function stale_handles()
earth = earthline.Earth(100);
same = earth;
id = earth.Id;
delete(earth);
successor = earthline.Earth(7);
assert_refused(@() same.resistivities(), 'staleHandle', 'Earth');
delete(same);
assert(successor.resistivities(), 7);
rail = earthline.Rail.preset('50_kg');
for forged = {id, uint64(12345), rail.Id, 'x', []}
    fake = earthline.Earth(struct('earthline_id', forged{1}));
    assert_refused(@() fake.resistivities(), 'staleHandle', 'Earth');
end
assert_refused(@() earthline.TowerBuilder(rail), 'invalidInput', 'an earthline.Earth');
assert_refused(@() earthline.TowerBuilder(successor.Id), 'invalidInput', 'an earthline.Earth');
clear('-f');
assert(successor.resistivities(), 7);
end

function wrong_arguments()
line = two_wires();
assert_refused(@() earthline.Earth(-1), 'invalidInput', 'resistivity');
assert_refused(@() line.sweep(1e9), 'outOfRange', 'frequency');
assert_refused(@() earthline.Earth(), 'invalidInput', '`resistivity` must be given');
assert_refused(@() earthline.Earth(1, 2), 'invalidInput', 'too many');
for wrong = {'100', 1 + 2i, [1 2], [], {1}, true, struct('a', 1), @sin}
    assert_refused(@() earthline.Earth(wrong{1}), 'invalidInput', 'a real number');
end
for wrong = {'50', 50i, ones(2), ones(1, 1, 2), {50}}
    assert_refused(@() line.sweep(wrong{1}), 'invalidInput', 'a vector of real numbers');
end
assert_refused(@() earthline.Earth.layered([1 2], [1 2]), 'invalidInput', '`thicknesses` has 2 values; it needs 1');
assert_refused(@() earthline.Rail.preset(2), 'invalidInput', '30_kg, 37_kg, 50_kg');
assert_refused(@() line.name(0), 'invalidInput', 'from 1');
assert_refused(@() line.index(['a' char(0) 'b']), 'invalidInput', 'NUL');
assert_refused(@() earthline.Element.bond(struct('kind', 'earth', 'rout', 'x')), 'invalidInput', 'no field `rout`');
assert_refused(@() earthline.Solution(), 'invalidInput', 'no plain constructor');
end

function options()
line = two_wires();
assert(line.sweep(1:9, 'threads', 2), line.sweep(1:9));
assert_refused(@() line.sweep(1:9, 'thread', 2), 'invalidInput', 'no option ''thread''');
assert_refused(@() line.sweep(1:9, 'threads', 0), 'invalidInput', 'threads');
earth = earthline.Earth.layered(int32([100 20]), 'thicknesses', sparse(3));
assert([earth.resistivities() earth.thicknesses()], [100 20 3]);
end

function shapes()
line = two_wires();
assert({line.name(2), line.index('a')}, {'Ω', 1});
earth = earthline.Earth(100);
z = line.sweep(linspace(50, 60, 400));
assert(size(z), [2 2 400]);
assert(z(1, 2, end), earth.mutual_impedance(60, 10, 12, 3), -1e-6);
ramp = earthline.Signal.ramp(4, 2);
assert(ramp.values([1 3]), [2 4]);
assert(ramp.values([1; 3]), [2; 4]);
table = earthline.Impedance.table([0 100], [1, 3 + 4i]);
assert(table.at(50), 2 + 2i);
curve = earthline.VoltageCurve('own', [1 2 3], [90 80 70]);
assert(curve.points(), [1 90; 2 80; 3 70]);
end

function help_text()
for topic = {'Earth', 'wenner_resistivity'; 'rod_resistance', 'ohm'; 'Terminal', '''node'''; 'fit_soil', 'Schlumberger'}'
    assert(~isempty(strfind(evalc(['help earthline.' topic{1}]), topic{2})), topic{1});
end
end

% A short exposure far from a straight source is not that of endless wires.
function caveats()
earth = earthline.Earth(1000);
copper = earthline.Conductor.solid(0.005, 1.724e-8, 1);
track = earthline.Track('main', 0, earthline.Rail.preset('50_kg'), 1.5, 0.5e-3).add_wire('contact', copper, 0, 5.7);
railway = earthline.RailwayBuilder(earth, 50, 0, 1e3).add_track(track).add_substation('feed', 0, 25e3, 1).build();
wire = earthline.CrossSectionBuilder(earth).add_conductor('wire', copper, 0, 6).build();
victim = earthline.Victim(earthline.Route([0 1e3], [500 500]), wire).add_earth('wire', 0, 1);
study = earthline.StudyBuilder.beside_railway(railway).add_victim(victim).build();
condition = earthline.Case(earthline.Snapshot().add_train(earthline.Train.current('train', 'main', 1e3, 100)));
lastwarn('');
evalc('induced = study.solve(condition);');
[message, identifier] = lastwarn();
listed = induced.caveats();
assert({message, identifier}, {[listed(end).object ': ' listed(end).text], 'earthline:caveat'});
lastwarn('');
wire.sweep(50);
assert(isempty(lastwarn()));
evalc('wire.sweep([50 1e6]);');
assert(~isempty(strfind(lastwarn(), 'permittivity')));
end

% Each table holds 2.4 MB.
function frees_memory()
for k = 1:40
    table = earthline.Impedance.table(1:1e5, ones(1, 1e5));
    resident(k) = memory().ram_used_octave;
end
assert(table.at(5), 1);
assert(resident(end) - resident(10) < 2e7);
end
