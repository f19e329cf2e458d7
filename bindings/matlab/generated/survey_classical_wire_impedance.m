function result = survey_classical_wire_impedance(varargin)
%SURVEY_CLASSICAL_WIRE_IMPEDANCE Miyashita's eq. (8.1): the impedance of a solid non-magnetic wire with earth return, ohm/m. `resistance`
%   is the wire's own, ohm/m, and the conductivity is in S/m. With alpha = sqrt(w mu0 conductivity), it
%   holds while alpha times twice the height is at most 0.5.
%   result = earthline.survey_classical_wire_impedance(conductivity, frequency, radius, height, resistance)
result = earthline.internal.gateway('survey_classical_wire_impedance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
