function result = railway_classical_track_impedance(varargin)
%RAILWAY_CLASSICAL_TRACK_IMPEDANCE The earth-return impedance of a track in ohm/m (eq. 2.20), from one rail's internal impedance in ohm/m,
%   its radius and the rails' spacing in m, the earth's resistivity in ohm m and the frequency in Hz.
%   result = earthline.railway_classical_track_impedance(rail, radius, spacing, resistivity, frequency)
result = earthline.internal.gateway('railway_classical_track_impedance', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
