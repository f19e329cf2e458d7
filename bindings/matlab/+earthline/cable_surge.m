function result = cable_surge(route)
%CABLE_SURGE The sheath voltages at the joints of three buried cables, under an impulse on core a.
%   RESULT = EARTHLINE.CABLE_SURGE(ROUTE) takes a struct in SI units:
%     earth            see EARTHLINE.LINE_CONSTANTS
%     layers           a struct array from the centre out. Each has its outer radius in m, and a kind:
%                        'core' or 'tube', with resistivity in ohm m and relative permeability
%                        'insulation', with relative permittivity
%                        'screen'
%     formation        'flat' or 'trefoil'
%     height, spacing  of the formation's centre, negative below the surface, and between axes, m
%     sections         the lengths of the minor sections, m
%     bonding          'cross', 'single_point' or 'solid'
%     earthing         the resistance of each earthing point, ohm
%     lead_inductance  optional: of each bonding lead, H. Without it the bonds are perfect.
%     termination      the resistance to earth at each end of each core, ohm
%     impulse          the EMF behind that of core a's start: a struct for
%                      amplitude * (exp(-t / tail) - exp(-t / front)), in V and s
%     limiter          optional: from each sheath to remote earth just before each joint, a struct
%                      that passes current A at voltage V, with the exponent of its power law
%     duration, resolution   s
%
%   RESULT has
%     times            s
%     joints           their positions, m
%     before, after    each sheath's voltage against remote earth on the two sides of each joint,
%                      times by phases by joints, V
%     uncertainty      an estimate of their largest error, V. A finer resolution lowers it.
%     settled          1 if every waveform is within 1 % of its peak, and else 0. Check it before relying on a peak.
%     limiter_energy   phases by joints, J
input = earthline.internal.Fields(route, '');
input.only(['earth layers formation height spacing sections bonding earthing lead_inductance termination ' ...
    'impulse limiter duration resolution']);
cables = route_of(input);
places = cables.positions();
joints = places(2:end - 1);
if isempty(joints)
    input.fail('sections must have at least two lengths, so that there is a joint');
end
waveforms = transient(terminated(cables, places(end), input.phasor('termination')), study_of(input, joints));

times = waveforms.times();
readings = 1:6 * numel(joints);
values = arrayfun(@(k) waveforms.values('reading', k), readings, 'UniformOutput', false);
values = reshape([values{:}], numel(times), 3, numel(joints), 2);
limiters = 1:3 * numel(joints) * input.has('limiter');
result = struct('times', times(:), 'joints', joints, 'before', values(:, :, :, 1), 'after', values(:, :, :, 2), ...
    'uncertainty', max(arrayfun(@(k) waveforms.uncertainty('reading', k), readings)), ...
    'settled', double(waveforms.is_settled()), ...
    'limiter_energy', reshape(arrayfun(@(k) waveforms.limiter_energy(k), limiters), 3, numel(limiters) / 3));
end

function add_layer(builder, layer)
kind = layer.choice('kind', 'core screen insulation tube');
radius = layer.number('radius');
switch kind
    case 'screen'
        layer.only('kind radius');
        builder.add_screen(radius);
    case 'insulation'
        layer.only('kind radius permittivity');
        builder.add_insulation(radius, layer.number('permittivity'));
    otherwise
        layer.only('kind radius resistivity permeability');
        metal = {radius, layer.number('resistivity'), layer.number('permeability')};
        if strcmp(kind, 'tube')
            builder.add_tube(metal{:});
        else
            builder.add_core(earthline.Conductor.solid(metal{:}));
        end
end
end

function route = route_of(input)
layers = earthline.CableBuilder();
for layer = input.records('layers')
    add_layer(layers, layer{1});
end
formation = earthline.Formation.in_earth(earthline.internal.earth_of(input));
laid = {layers.build(), 0, input.number('height'), input.number('spacing')};
if strcmp(input.choice('formation', 'flat trefoil'), 'flat')
    formation.add_flat(laid{:});
else
    formation.add_trefoil(laid{:});
end
builder = earthline.CableRouteBuilder(input.choice('bonding', 'solid single_point cross'));
builder.add_sections(formation.cross_section(), input.vector('sections'));
builder.set_earthing(input.phasor('earthing'));
if input.has('lead_inductance')
    lead = earthline.Impedance.inductance(input.number('lead_inductance'));
    builder.set_crossing_leads(lead);
    builder.set_earthing_leads(lead);
end
route = builder.build();
end

% Each end of each core is a source behind the termination. Only the first has a name, by which it is driven.
function circuit = terminated(route, far_end, termination)
builder = earthline.CircuitBuilder.new_from(route.circuit());
name = 'surge';
for position = [0 far_end]
    for phase = 'abc'
        core = earthline.Terminal('conductor', [phase '.core'], position);
        builder.add_element(earthline.Element.voltage_source(core, earthline.Terminal('earth'), 0, termination, name));
        name = [];
    end
end
circuit = builder.build();
end

% Readings run through the phases, then the joints, and then the sides of a joint.
function study = study_of(input, joints)
impulse = input.record('impulse');
impulse.only('amplitude front tail');
study = earthline.Transient(input.number('duration'), input.number('resolution'));
study.add_drive('surge', earthline.Signal.double_exponential(impulse.number('amplitude'), impulse.number('front'), ...
    impulse.number('tail')));
if input.has('limiter')
    law = input.record('limiter');
    law.only('current voltage exponent');
    limiter = earthline.Limiter.power_law(law.number('current'), law.number('voltage'), law.number('exponent'));
end
earth = earthline.Terminal('earth');
for side = {'before', 'after'}
    for position = joints
        for phase = 'abc'
            sheath = earthline.Terminal(side{1}, [phase '.sheath'], position);
            study.read_voltage(sheath, earth);
            if input.has('limiter') && strcmp(side{1}, 'before')
                study.add_limiter(sheath, earth, limiter);
            end
        end
    end
end
end
