function result = induction_classical_acoustic_shock_figure(varargin)
%INDUCTION_CLASSICAL_ACOUSTIC_SHOCK_FIGURE The CCITT's figure for acoustic shock, which must stay below 50 (eq. 1.1), for one of `wires` on a pole
%   with this electrostatic voltage.
%   result = earthline.induction_classical_acoustic_shock_figure(voltage, length, wires)
result = earthline.internal.gateway('induction_classical_acoustic_shock_figure', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
