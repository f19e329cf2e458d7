function result = Footing(varargin)
%FOOTING How a tower joins its ground wires to earth.
%   result = earthline.Footing(kind, [impedance])
%   `kind`: 'open', 'solid', 'impedance'
%   `impedance`: In ohm. The other two kinds ignore it.
result = earthline.internal.record({'kind', 'impedance'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
