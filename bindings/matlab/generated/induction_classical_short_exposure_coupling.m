function result = induction_classical_short_exposure_coupling(varargin)
%INDUCTION_CLASSICAL_SHORT_EXPOSURE_COUPLING The EMF per ampere, ohm, along a victim from `from` to `to` beside endless rails, where the contact wire
%   carries current from 0 to `feed_length` (eq. 3.4 and Table 3.1). `wire` and `rails` are mutual
%   impedances with the victim, `rail_share` is n0, and `propagation` is the track's, 1/m.
%   result = earthline.induction_classical_short_exposure_coupling(wire, rails, rail_share, propagation,
%   feed_length, from, to)
result = earthline.internal.gateway('induction_classical_short_exposure_coupling', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
