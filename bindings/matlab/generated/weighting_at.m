function result = weighting_at(varargin)
%WEIGHTING_AT The weight, as a factor, at each of the frequencies in Hz.
%   result = earthline.weighting_at(weighting, frequencies)
%   `weighting` is 'psophometric', 'c_message' or 'flat'.
result = earthline.internal.gateway('weighting_at', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
