function result = survey_conductivity_from_coil_tilt(varargin)
%SURVEY_CONDUCTIVITY_FROM_COIL_TILT The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100
%   S/m does, the status is 'infeasible'.
%   result = earthline.survey_conductivity_from_coil_tilt(frequency, offset, tilt)
result = earthline.internal.gateway('survey_conductivity_from_coil_tilt', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
