function result = survey_classical_coil_tilt(varargin)
%SURVEY_CLASSICAL_COIL_TILT Eq. (8.9): the tilt of a search coil at `offset` m from a wire on the ground, radians. It holds while
%   alpha times the offset is at most 1.
%   result = earthline.survey_classical_coil_tilt(conductivity, frequency, offset)
result = earthline.internal.gateway('survey_classical_coil_tilt', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
