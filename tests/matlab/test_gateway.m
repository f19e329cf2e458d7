function test_gateway()
%TEST_GATEWAY Runs each function that takes a whole job as a struct under Octave, against published values and closed
%   forms. The Senzan figures alone are our own.
cellfun(@(test) test(), {@rods, @ieee_601, @senzan, @autotransformer, @soil, @carrier, @surge, @refusals, @no_leaks});
disp('the MEX gateway passes');
end

function earth = uniform(resistivity)
earth = struct('resistivities', resistivity);
end

function wire = solid(radius, resistivity)
wire = struct('radius', radius, 'resistivity', resistivity, 'permeability', 1);
end

function site = ohya_and_mori()
site = struct('earth', uniform(100), 'count', 100, 'spacing', 10, 'radius', 7e-3, 'length', 1.5, 'feed', 51, ...
    'wire_impedance', (0.5133 + 0.7938i) * 1e-3, 'frequencies', 50);
end

function rods()
result = earthline.rod_array(ohya_and_mori());
assert(result.impedance, 0.7874570133 + 0.0652428637i, 1e-9);
assert(sum(result.currents), 1, 1e-9);
end

function ieee_601()
foot = 0.3048;
mile = 1609.344;
listed = @(r, gmr, d) struct('resistance', r / mile, 'gmr', gmr * foot, 'diameter', d * 0.0254, 'frequency', 60);
phase = listed(0.1859, 0.0313, 0.927);
wires = struct('name', {'A', 'B', 'C', 'N'}, 'role', {'phase', 'phase', 'phase', 'earthed'}, 'sag', 0, ...
    'conductor', {phase, phase, phase, listed(0.592, 0.00814, 0.563)}, ...
    'x', num2cell([2.5 0 7 4] * foot), 'height', num2cell([28 28 28 24] * foot));
result = earthline.line_constants(struct('earth', uniform(100), 'wires', wires, 'frequencies', [50 60], ...
    'formula', 'two_term_carson'));
assert(result.names, {'A'; 'B'; 'C'});
assert(result.series_impedance(1, :, 2) * mile, [.3465+1.0179i .1560+.5017i .1580+.4236i], 5e-4);
assert(imag(result.shunt_admittance(1, :, 2)) * mile * 1e6, [6.2998 -1.9958 -1.2595], -1e-3);
end

function study = senzan_line()
contact = solid(5.5e-3, 0.203e-3 * pi * 5.5e-3^2);
victim = struct('conductor', solid(1.45e-3, 1.724e-8), 'height', 6, 'positions', [0 12 12.6 15.5] * 1e3, ...
    'separations', [7 20 10.5 7.5], 'end_position', 28.7e3, 'earths', struct('distance', 0, 'impedance', 0), ...
    'distances', [11.06 16.54 28.7] * 1e3);
study = struct('earth', uniform(10), 'frequency', 50, 'ends', [10.2e3 18.2e3], 'endless', false, ...
    'rail', struct('preset', '37kg', 'current', 150), 'rail_spacing', 1.13, 'leakage', 0.2e-3, ...
    'wires', struct('role', 'contact', 'conductor', contact, 'x', 0, 'height', 5.7), ...
    'substations', struct('position', 18.2e3, 'emf', 1800, 'impedance', 0), ...
    'train', struct('positions', [14e3 10.2e3], 'current', 300), 'rail_positions', 18.2e3, 'victim', victim);
end

% This pins the library's own output at both ends of the thesis's range of leakage. These are not the field readings.
function senzan()
study = senzan_line();
for pinned = [0.2e-3 8.3 122.3 143.2 263; 2e-3 15.5 212.7 252.9 82.6]'
    study.leakage = pinned(1);
    result = earthline.railway_induction(study);
    assert(abs([result.victim_voltage(:, 2); result.rail_potential(2)]), pinned(2:end), -0.03);
end
end

% A train at an autotransformer that has no leakage returns nothing through the rails.
function autotransformer()
study = senzan_line();
study.wires(2) = struct('role', 'negative_feeder', 'conductor', study.wires.conductor, 'x', 3, 'height', 7);
study.autotransformers = struct('position', 10.2e3, 'leakage', 0);
study.substations.emf = 25e3;
study.train = struct('positions', 10.2e3, 'power', 7.5e6);
result = earthline.railway_induction(study);
assert(result.pantograph_voltage * conj(result.train_current), 7.5e6, -1e-6);
assert(abs(result.rail_potential) < 0.1 * 263);
end

% Seedher and Arora's synthetic sounding.
function soil()
result = earthline.fit_soil(struct('spacings', 2:2:10, 'layers', 2, ...
    'apparent_resistivities', [102.26 113.07 129.77 147.52 163.95]));
assert([result.earth.resistivities result.earth.thicknesses], [100 300 5], -0.01);
assert(all(result.resolved) && result.rms_misfit < 1e-3);
assert(all(result.resistivity_ranges(:, 1) < result.resistivity_ranges(:, 2)));
in_that_earth = earthline.rod_array(setfield(ohya_and_mori(), 'earth', result.earth));
assert(real(in_that_earth.impedance) > 0.79);
end

% One wire is a two-port whose chain matrix has a closed form.
function carrier()
wire = struct('name', 'A', 'role', 'phase', 'conductor', solid(0.011, 3.8e-8), 'x', 0, 'height', 18, 'sag', 6);
line = struct('earth', uniform(100), 'wires', wire, 'frequencies', [1e5 3e5]);
constants = earthline.line_constants(line);
[z, y] = deal(constants.series_impedance(:).', constants.shunt_admittance(:).');
[theta, zc] = deal(sqrt(z .* y) * 800, sqrt(z ./ y));
[line.spans, line.footings] = deal([280 330 190], [10 10 200 10]);
[line.sending, line.receiving] = deal(struct('phase', 'A', 'resistance', 300));
result = earthline.carrier_loss(line);
through = 2 ./ (2 * cosh(theta) + (zc / 300 + 300 ./ zc) .* sinh(theta));
assert(squeeze(result.scattering(2, 1, :)).', through, 1e-9);
assert(result.insertion_loss, -20 * log10(abs(through)), 1e-8);
end

function surge()
layers = struct('kind', {'core', 'insulation', 'tube', 'insulation'}, 'radius', {0.015, 0.032, 0.034, 0.038}, ...
    'resistivity', {1.724e-8, [], 2.84e-8, []}, 'permeability', {1, [], 1, []}, 'permittivity', {[], 2.25, [], 2.25});
route = struct('earth', uniform(100), 'layers', layers, 'formation', 'flat', 'height', -1, 'spacing', 0.3, ...
    'sections', [300 330 280], 'bonding', 'cross', 'earthing', 1, 'termination', 30, 'duration', 4e-6, ...
    'resolution', 1e-7, 'impulse', struct('amplitude', 5e5, 'front', 0.405e-6, 'tail', 68.2e-6));
free = earthline.cable_surge(route);
assert(free.joints, [300 630]);
assert(free.after(:, [2 3 1], :), free.before, 1e-3);
peak = max(abs(free.before(:)));
arrival = 300 * 1.5 / 299792458;
assert(peak > 2e4 && max(max(abs(free.before(free.times < arrival - 1.5e-7, :)))) < 0.01 * peak);
route.limiter = struct('current', 1e4, 'voltage', 1e4, 'exponent', 20);
limited = earthline.cable_surge(route);
assert(max(abs(limited.before(:))) < 1.05e4 && limited.limiter_energy(1, 1) > 0);
end

function refused(call, input, identifier, words)
assert_refused(@() call(input), identifier, words);
end

function refusals()
site = ohya_and_mori();
with = @(field, value, varargin) refused(@earthline.rod_array, setfield(site, field, value), varargin{:});
with('earth', uniform(-1), 'invalidInput', 'resistivity');
with('frequencies', 1e9, 'outOfRange', 'frequency');
with('count', 1e8, 'tooLarge', 'too many');
with('count', 2.5, 'invalidInput', 'whole number');
with('feed', 101, 'invalidInput', 'feed');
with('spacing', single(10), 'invalidInput', 'real doubles');
with('spacing', sparse(10), 'invalidInput', 'real doubles');
with('spacing', [1 2], 'invalidInput', 'spacing has 2 values');
with('spacing', [], 'invalidInput', 'spacing must be given');
with('spaceing', 10, 'invalidInput', 'spaceing is not known');
with('earth', struct('resistivities', [1 2]), 'invalidInput', 'thicknesses');
refused(@earthline.rod_array, 3, 'invalidInput', 'one struct');
refused(@earthline.fit_soil, struct('spacings', 1:5, 'resistances', 1:4), 'invalidInput', '4');
end

% Each of these calls holds a row of 200,000 rods when it fails, so a leak would show in the process's size.
function no_leaks()
site = setfield(setfield(ohya_and_mori(), 'count', 2e5), 'frequencies', NaN);
for k = 1:60
    refused(@earthline.rod_array, site, 'invalidInput', 'NaN');
    resident(k) = memory().ram_used_octave;
end
assert(resident(end) - resident(10) < 3e7);
end
