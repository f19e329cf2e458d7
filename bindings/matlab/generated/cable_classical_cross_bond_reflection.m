function result = cable_classical_cross_bond_reflection(varargin)
%CABLE_CLASSICAL_CROSS_BOND_REFLECTION The 6 by 6 reflection matrix for voltage at a cross-bond of three concentric cables (Imai's matrix 37),
%   from the surge impedances in ohm between core and sheath, and between sheath and earth. The order is
%   core a, sheath a, core b and so on.
%   result = earthline.cable_classical_cross_bond_reflection(coaxial_impedance, sheath_impedance)
%   The result is n by n.
result = earthline.internal.gateway('cable_classical_cross_bond_reflection', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
