function result = resistivity_at_temperature(varargin)
%RESISTIVITY_AT_TEMPERATURE A metal's resistivity in ohm m at `celsius`, from that at 20 C and its rise per kelvin as a fraction.
%   result = earthline.resistivity_at_temperature(resistivity, celsius, coefficient)
result = earthline.internal.gateway('resistivity_at_temperature', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
