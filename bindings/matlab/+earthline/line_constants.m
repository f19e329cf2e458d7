function result = line_constants(line)
%LINE_CONSTANTS The series impedance and shunt admittance of an overhead line.
%   RESULT = EARTHLINE.LINE_CONSTANTS(LINE) takes a struct in SI units:
%     earth         a struct: resistivities from the surface down, ohm m, and for several layers
%                   the thicknesses of all but the last, m. EARTHLINE.FIT_SOIL gives one.
%     wires         a struct array:
%       name          its name
%       role          'phase' or 'earthed'
%       x, height     where the tower holds it, m
%       sag           at midspan, m
%       conductor     a solid wire: radius in m, resistivity in ohm m and relative permeability;
%                     or a datasheet: resistance in ohm/m, gmr and diameter in m, and their frequency in Hz
%       bundle_count, bundle_spacing   optional, for a bundle
%     frequencies   Hz, from 0 to 10 MHz
%     form          optional: 'phases' (the default; bundles merged and earthed wires eliminated),
%                   'transposed', 'bundled' or 'full'
%     formula       optional: 'exact' (the default), 'two_term_carson' or 'deri'
%
%   RESULT has
%     names              of the rows
%     series_impedance   n by n by frequencies, ohm/m
%     shunt_admittance   the nodal matrix, n by n by frequencies, S/m
input = earthline.internal.Fields(line, '');
input.only('earth wires frequencies form formula');
form = 'phases';
if input.has('form')
    form = input.choice('form', 'phases transposed bundled full');
end
tower = earthline.internal.tower_of(input);
section = tower.cross_section(form);
result.names = arrayfun(@(row) section.name(row), (1:section.conductor_count())', 'UniformOutput', false);
[result.series_impedance, result.shunt_admittance] = section.sweep(input.vector('frequencies'));
end
