function conductor = conductor_of(from)
%CONDUCTOR_OF A solid wire or a datasheet, as EARTHLINE.LINE_CONSTANTS describes them.
if from.has('gmr')
    from.only('resistance gmr diameter frequency');
    conductor = earthline.Conductor.datasheet(from.number('resistance'), from.number('gmr'), from.number('diameter'), ...
        from.number('frequency'));
else
    from.only('radius resistivity permeability');
    conductor = earthline.Conductor.solid(from.number('radius'), from.number('resistivity'), from.number('permeability'));
end
end
