function result = survey_classical_unscreened_impedance(varargin)
%SURVEY_CLASSICAL_UNSCREENED_IMPEDANCE The correction for a rail or an earth wire: measured + mutual^2 / screen, where `screen` is its own
%   impedance with earth return and `mutual` that to the measured wire, all in ohm/m.
%   result = earthline.survey_classical_unscreened_impedance(measured, mutual, screen)
result = earthline.internal.gateway('survey_classical_unscreened_impedance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
