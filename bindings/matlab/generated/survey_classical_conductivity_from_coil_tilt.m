function result = survey_classical_conductivity_from_coil_tilt(varargin)
%SURVEY_CLASSICAL_CONDUCTIVITY_FROM_COIL_TILT Eq. (8.9) solved for the conductivity in S/m, with the tilt in radians.
%   result = earthline.survey_classical_conductivity_from_coil_tilt(frequency, offset, tilt)
result = earthline.internal.gateway('survey_classical_conductivity_from_coil_tilt', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
