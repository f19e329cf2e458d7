function tower = tower_of(input)
%TOWER_OF The tower of the fields earth, wires and formula, as EARTHLINE.LINE_CONSTANTS describes them.
builder = earthline.TowerBuilder(earthline.internal.earth_of(input));
for listed = input.records('wires')
    wire = listed{1};
    wire.only('name role conductor x height sag bundle_count bundle_spacing');
    name = wire.text('name');
    conductor = earthline.internal.conductor_of(wire.record('conductor'));
    place = {wire.number('x'), wire.number('height'), wire.number('sag')};
    if wire.has('bundle_count') || wire.has('bundle_spacing')
        builder.add_bundle(name, conductor, place{:}, wire.whole('bundle_count'), wire.number('bundle_spacing'));
    else
        builder.add_wire(name, conductor, place{:});
    end
    if strcmp(wire.choice('role', 'phase earthed'), 'phase')
        builder.add_phase(name, name);
    else
        builder.add_earthed(name);
    end
end
if input.has('formula')
    builder.set_formula(input.choice('formula', 'exact two_term_carson deri'));
end
tower = builder.build();
end
