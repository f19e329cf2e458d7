function result = survey_mutual_impedance_caveats(varargin)
%SURVEY_MUTUAL_IMPEDANCE_CAVEATS A caveat if an error of 1 % in that magnitude would halve or double the conductivity.
%   result = earthline.survey_mutual_impedance_caveats(frequency, height_1, height_2, offset, magnitude)
result = earthline.internal.gateway('survey_mutual_impedance_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
