function result = induction_classical_return_coupling(varargin)
%INDUCTION_CLASSICAL_RETURN_COUPLING The field along a victim per ampere in the contact wire, ohm/m, when the rails and a return wire carry
%   these shares of it back (eqs. 3.2, 3.13, 6.4, 6.6 and 6.10 to 6.13). The first three arguments are each
%   one's mutual impedance with the victim.
%   result = earthline.induction_classical_return_coupling(wire, rails, feeder, rail_share, feeder_share)
result = earthline.internal.gateway('induction_classical_return_coupling', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
