function result = telecom_classical_filter_reduction(varargin)
%TELECOM_CLASSICAL_FILTER_REDUCTION A filter's reduction factor from disturbing voltages (eq. 7.9), or its effectiveness from noise voltages
%   (eq. 7.10).
%   result = earthline.telecom_classical_filter_reduction(unfiltered, filtered)
result = earthline.internal.gateway('telecom_classical_filter_reduction', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
