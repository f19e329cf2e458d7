function result = defect_current_density(varargin)
%DEFECT_CURRENT_DENSITY The AC density in A/m2 at a round coating defect of this area in m2, on a pipe at this voltage in soil
%   of this resistivity in ohm m.
%   result = earthline.defect_current_density(voltage, resistivity, area)
result = earthline.internal.gateway('defect_current_density', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
