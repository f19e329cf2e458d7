function result = survey_classical_wire_inductance(varargin)
%SURVEY_CLASSICAL_WIRE_INDUCTANCE Eq. (8.2): that wire's inductance, H/m.
%   result = earthline.survey_classical_wire_inductance(conductivity, frequency, radius, height)
result = earthline.internal.gateway('survey_classical_wire_inductance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
