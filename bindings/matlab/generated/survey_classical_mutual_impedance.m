function result = survey_classical_mutual_impedance(varargin)
%SURVEY_CLASSICAL_MUTUAL_IMPEDANCE Eq. (8.7): the mutual impedance of two wires above the ground, ohm/m. It holds while alpha times the
%   distance from one to the other's image is at most 0.5.
%   result = earthline.survey_classical_mutual_impedance(conductivity, frequency, height_1, height_2,
%   offset)
result = earthline.internal.gateway('survey_classical_mutual_impedance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
