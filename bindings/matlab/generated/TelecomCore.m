function result = TelecomCore(varargin)
%TELECOMCORE A bare core of a sheathed cable, at `(x, y)` from the cable's axis, m.
%   result = earthline.TelecomCore(name, conductor, x, y)
result = earthline.internal.record({'name', 'conductor', 'x', 'y'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
