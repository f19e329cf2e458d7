function result = survey_classical_wenner_resistivity(varargin)
%SURVEY_CLASSICAL_WENNER_RESISTIVITY Eq. (8.6): the apparent resistivity of a Wenner array on the surface that reads this resistance in ohm,
%   ohm m.
%   result = earthline.survey_classical_wenner_resistivity(spacing, resistance)
result = earthline.internal.gateway('survey_classical_wenner_resistivity', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
