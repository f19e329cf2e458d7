function result = induction_classical_mutual_inductance(varargin)
%INDUCTION_CLASSICAL_MUTUAL_INDUCTANCE Carson and Pollaczek's complex mutual inductance of two overhead wires, H/m (eqs. 6.16 to 6.18). It
%   holds for heights far below the earth's skin depth.
%   result = earthline.induction_classical_mutual_inductance(frequency, resistivity, height_1, height_2,
%   separation)
result = earthline.internal.gateway('induction_classical_mutual_inductance', varargin{:});
earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('induction_classical_mutual_inductance_caveats', varargin{1}, varargin{2}, varargin{3}, varargin{4}, varargin{5}))));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
