function result = cable_classical_circulating_loss_factor(varargin)
%CABLE_CLASSICAL_CIRCULATING_LOSS_FACTOR The sheath's loss over the core's in a trefoil that is bonded at both ends. All three are in ohm/m.
%   result = earthline.cable_classical_circulating_loss_factor(core_resistance, sheath_resistance,
%   sheath_reactance)
result = earthline.internal.gateway('cable_classical_circulating_loss_factor', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
