function result = cable_classical_sheath_reactance(varargin)
%CABLE_CLASSICAL_SHEATH_REACTANCE The reactance in ohm/m of thin sheaths of this mean radius in a trefoil of this spacing, both in m.
%   result = earthline.cable_classical_sheath_reactance(frequency, spacing, mean_radius)
result = earthline.internal.gateway('cable_classical_sheath_reactance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
