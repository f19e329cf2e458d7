function result = survey_conductivity_from_coil_tilt(varargin)
%SURVEY_CONDUCTIVITY_FROM_COIL_TILT The conductivity in S/m of the uniform earth that gives this tilt, in radians. If none from 1e-7 to 100
%   S/m does, the status is 'infeasible'.
%   result = earthline.survey_conductivity_from_coil_tilt(frequency, offset, tilt)
result = earthline.internal.gateway('survey_conductivity_from_coil_tilt', varargin{:});
earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('survey_coil_tilt_caveats', varargin{1}, varargin{2}, varargin{3}))));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
