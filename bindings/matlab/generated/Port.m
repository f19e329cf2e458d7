function result = Port(varargin)
%PORT A pair of terminals. Its current flows into the circuit at `plus`, and out at `minus`.
%   result = earthline.Port(plus, minus)
result = earthline.internal.record({'plus', 'minus'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
