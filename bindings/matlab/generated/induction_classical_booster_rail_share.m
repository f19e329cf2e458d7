function result = induction_classical_booster_rail_share(varargin)
%INDUCTION_CLASSICAL_BOOSTER_RAIL_SHARE The mean share of the current in the rails between boosters `spacing` apart, with no return wire (eq.
%   6.7). `rail_share` is n0, and `efficiency` is the booster's ratio of currents m.
%   result = earthline.induction_classical_booster_rail_share(rail_share, efficiency, propagation, spacing)
result = earthline.internal.gateway('induction_classical_booster_rail_share', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
