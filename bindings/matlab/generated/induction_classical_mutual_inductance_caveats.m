function result = induction_classical_mutual_inductance_caveats(varargin)
%INDUCTION_CLASSICAL_MUTUAL_INDUCTANCE_CAVEATS The caveat of that formula, if it is over 5 % from the exact value for these wires.
%   result = earthline.induction_classical_mutual_inductance_caveats(frequency, resistivity, height_1,
%   height_2, separation)
result = earthline.internal.gateway('induction_classical_mutual_inductance_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
