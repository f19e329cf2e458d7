function result = survey_coil_tilt_caveats(varargin)
%SURVEY_COIL_TILT_CAVEATS A caveat if an error of 1 % in that tilt would halve or double the conductivity.
%   result = earthline.survey_coil_tilt_caveats(frequency, offset, tilt)
result = earthline.internal.gateway('survey_coil_tilt_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
