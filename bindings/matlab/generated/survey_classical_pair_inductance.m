function result = survey_classical_pair_inductance(varargin)
%SURVEY_CLASSICAL_PAIR_INDUCTANCE Eq. (8.3): the inductance of two such wires in parallel, `separation` m apart at one height, H/m.
%   result = earthline.survey_classical_pair_inductance(conductivity, frequency, radius, height, separation)
result = earthline.internal.gateway('survey_classical_pair_inductance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
