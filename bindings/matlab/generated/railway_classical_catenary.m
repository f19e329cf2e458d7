function [capacitance, radius, height] = railway_classical_catenary(varargin)
%RAILWAY_CLASSICAL_CATENARY The capacitance to earth of a contact wire and its messenger in F/m (eq. 2.22), and the radius and
%   height of their equivalent wire (eq. 2.26). Lengths are in m.
%   [capacitance, radius, height] = earthline.railway_classical_catenary(contact_radius, contact_height,
%   messenger_radius, messenger_height)
[capacitance, radius, height] = earthline.internal.gateway('railway_classical_catenary', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
