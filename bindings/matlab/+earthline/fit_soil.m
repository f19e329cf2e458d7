function result = fit_soil(survey)
%FIT_SOIL The layered earth that best fits a Wenner or Schlumberger sounding. It needs no starting guess.
%   RESULT = EARTHLINE.FIT_SOIL(SURVEY) takes a struct in SI units:
%     spacings       between Wenner electrodes, or AB/2 of a Schlumberger array, m
%     half_potential_spacings   only for Schlumberger: MN/2, m
%     resistances    the readings V / I, ohm; or instead
%     apparent_resistivities    ohm m
%     depths         optional: of the probes, m. Without it they are on the surface.
%     weights        optional: each multiplies a squared misfit
%     layers         optional: their number. Without it the fit has the fewest that the readings call for.
%     robust         optional: true to resist outliers
%
%   RESULT has
%     earth          resistivities in ohm m and thicknesses in m, as the other functions take it
%     resistivity_ranges, thickness_ranges   the 95 % confidence intervals, a row for each layer
%     resolved       whether the readings resolve each layer
%     fitted         the fitted earth's apparent resistivity at each reading, ohm m
%     misfits        fitted / measured - 1
%     rms_misfit
input = earthline.internal.Fields(survey, '');
input.only('spacings half_potential_spacings resistances apparent_resistivities depths weights layers robust');
checked = survey_of(input);
fit = checked.fit();
earth = fit.earth();
[layers, ~, rms_misfit] = fit.summary();
result.earth = struct('resistivities', earth.resistivities(), 'thicknesses', earth.thicknesses());
result.resistivity_ranges = ranges(fit, 'resistivity', layers);
result.thickness_ranges = ranges(fit, 'thickness', layers - 1);
result.resolved = fit.resolved();
[~, result.fitted, result.misfits] = fit.readings();
result.rms_misfit = rms_misfit;
end

function survey = survey_of(input)
spacings = input.vector('spacings');
[depths, weights] = deal([]);
if input.has('depths')
    depths = input.each('depths', numel(spacings));
end
if input.has('weights')
    weights = input.each('weights', numel(spacings));
end
if input.has('half_potential_spacings')
    sounding = earthline.Sounding.schlumberger(spacings, input.each('half_potential_spacings', numel(spacings)), depths);
else
    sounding = earthline.Sounding.wenner(spacings, depths);
end
builder = earthline.SurveyBuilder();
if input.has('resistances') == input.has('apparent_resistivities')
    input.fail('give either resistances or apparent_resistivities');
elseif input.has('resistances')
    builder.add_resistances(sounding, input.vector('resistances'), weights);
else
    builder.add_apparent_resistivities(sounding, input.vector('apparent_resistivities'), weights);
end
if input.has('layers')
    builder.set_layers(input.whole('layers'));
end
if input.has('robust')
    builder.set_robust(input.flag('robust'));
end
survey = builder.build();
end

function ends = ranges(fit, parameter, layers)
ends = zeros(layers, 2);
for k = 1:layers
    [ends(k, 1), ends(k, 2)] = fit.range(parameter, k);
end
end
