function result = railway_classical_double_track_rail_factor(varargin)
%RAILWAY_CLASSICAL_DOUBLE_TRACK_RAIL_FACTOR The rail factor k of a double track with current in one wire (appendix 11). Impedances are in ohm/m.
%   result = earthline.railway_classical_double_track_rail_factor(wire_to_own, wire_to_other, track,
%   between_tracks)
result = earthline.internal.gateway('railway_classical_double_track_rail_factor', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
