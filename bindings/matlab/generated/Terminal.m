function result = Terminal(varargin)
%TERMINAL A place to connect to or to read. Fields that its kind does not need are ignored.
%   result = earthline.Terminal(kind, [name], [position], [route])
%   `kind`: 'conductor', 'before', 'after', 'node', 'earth'
%   `position`: Along the route, m.
%   `route`: [] or "" for the main route.
result = earthline.internal.record({'kind', 'name', 'position', 'route'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
