function result = survey_conductivity_from_mutual_impedance(varargin)
%SURVEY_CONDUCTIVITY_FROM_MUTUAL_IMPEDANCE The conductivity in S/m of the uniform earth in which `Earth.mutual_impedance` has this `magnitude`,
%   ohm/m. If none from 1e-7 to 100 S/m does, the status is 'infeasible'.
%   result = earthline.survey_conductivity_from_mutual_impedance(frequency, height_1, height_2, offset,
%   magnitude)
result = earthline.internal.gateway('survey_conductivity_from_mutual_impedance', varargin{:});
earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('survey_mutual_impedance_caveats', varargin{1}, varargin{2}, varargin{3}, varargin{4}, varargin{5}))));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
