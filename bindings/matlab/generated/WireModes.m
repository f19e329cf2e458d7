function result = WireModes(varargin)
%WIREMODES The two modes of a lossless, symmetric pair of wires over earth. In the common mode both wires have one
%   voltage, and in the differential mode opposite ones. An impedance is one wire's voltage to earth over
%   its current, ohm. Speeds are in m/s.
%   result = earthline.WireModes(common_impedance, common_speed, differential_impedance, differential_speed)
result = earthline.internal.record({'common_impedance', 'common_speed', 'differential_impedance', 'differential_speed'}, varargin);
end
% bindings/generator writes this file from earthline.h. Do not edit it.
