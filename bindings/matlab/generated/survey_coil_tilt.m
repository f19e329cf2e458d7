function result = survey_coil_tilt(varargin)
%SURVEY_COIL_TILT The angle from the vertical, in radians, at which a search coil's plane picks up least. The coil and a
%   long straight wire lie on the ground, `offset` m apart.
%   result = earthline.survey_coil_tilt(earth, frequency, offset)
result = earthline.internal.gateway('survey_coil_tilt', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
