classdef RodDesign < earthline.internal.Handle
%RODDESIGN Rods spread evenly over a site.
%
%   [places, rods, spacing, impedance] = self.summary()
%     A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm.
%
%   result = self.caveats()
%     Why the impedance may be off. An ordinary design has none.
%
%   result = self.array()
%     A design's array, fed at rod places / 2.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RodDesign(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function [places, rods, spacing, impedance] = summary(self, varargin)
            %SUMMARY A design's places along the site, the rods that it takes, the spacing in m, and its impedance in ohm.
            %   [places, rods, spacing, impedance] = self.summary()
            [places, rods, spacing, impedance] = earthline.internal.gateway('rod_design_summary', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the impedance may be off. An ordinary design has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('rod_design_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = array(self, varargin)
            %ARRAY A design's array, fed at rod places / 2.
            %   result = self.array()
            result = earthline.internal.gateway('rod_design_array', self, varargin{:});
            result = earthline.RodArray(result);
        end
    end
end
