function result = rod_classical_sunde_caveats(varargin)
%ROD_CLASSICAL_SUNDE_CAVEATS Which of Sunde's two formulas is over 2 % from eq. (18) for this row, as where the rods stand close.
%   result = earthline.rod_classical_sunde_caveats(resistivity, radius, length, count, spacing)
result = earthline.internal.gateway('rod_classical_sunde_caveats', varargin{:});
result = earthline.internal.listed(earthline.Caveats(result));
end
% bindings/generator writes this file from earthline.h. Do not edit it.
