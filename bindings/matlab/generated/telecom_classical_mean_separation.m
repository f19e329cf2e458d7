function result = telecom_classical_mean_separation(varargin)
%TELECOM_CLASSICAL_MEAN_SEPARATION The mean separation in m of a line whose poles stand at these separations from a DC railway (eq. 7.5). A
%   pole counts as the next lower row of Table 7.2, which starts at 3 m. If all are 20 m or more away, it is
%   their plain mean.
%   result = earthline.telecom_classical_mean_separation(poles)
result = earthline.internal.gateway('telecom_classical_mean_separation', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
