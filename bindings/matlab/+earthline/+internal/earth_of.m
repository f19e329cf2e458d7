function earth = earth_of(input)
%EARTH_OF The earth in the field of that name, as EARTHLINE.LINE_CONSTANTS describes it.
from = input.record('earth');
from.only('resistivities thicknesses');
thicknesses = [];
if from.has('thicknesses')
    thicknesses = from.vector('thicknesses');
end
if numel(thicknesses) + 1 ~= numel(from.vector('resistivities'))
    from.fail('earth.thicknesses must have one value fewer than earth.resistivities');
end
earth = earthline.Earth.layered(from.vector('resistivities'), thicknesses);
end
