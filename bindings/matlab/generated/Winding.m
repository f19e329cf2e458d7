function result = Winding(varargin)
%WINDING One winding of a transformer. Only the ratios of the turns matter.
%   result = earthline.Winding(dotted, other, turns, leakage)
%   `leakage`: In series with this winding, in its own ohm. It may be a zero impedance, but not [].
result = earthline.internal.record({'dotted', 'other', 'turns', 'leakage'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
