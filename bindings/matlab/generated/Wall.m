classdef Wall < earthline.internal.Handle
%WALL The earthed wall of a tunnel, duct or trough. It conducts perfectly unless it is given a resistivity.
%
%   result = earthline.Wall.circle(x, height, radius)
%     A round wall with this centre and radius, m.
%
%   result = earthline.Wall.polygon(corners)
%     Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each,
%     m. `corners` is m by 2.
%
%   self.set_resistivity(resistivity)
%     Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds
%     while the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are
%     refused.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Wall(varargin)
            self.own('', varargin);
        end
        function varargout = set_resistivity(self, varargin)
            %SET_RESISTIVITY Makes the wall the face of endless, non-magnetic ground of this resistivity, ohm m. A polygon then holds
            %   while the depth of penetration is at least 14 times the tunnel's radius, and higher frequencies are
            %   refused.
            %   self.set_resistivity(resistivity)
            earthline.internal.gateway('wall_set_resistivity', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = circle(varargin)
            %CIRCLE A round wall with this centre and radius, m.
            %   result = earthline.Wall.circle(x, height, radius)
            result = earthline.internal.gateway('wall_new_circle', varargin{:});
            result = earthline.Wall(result);
        end
        function result = polygon(varargin)
            %POLYGON Straight walls between 3 to 128 corners, listed either way round. `corners` holds x and height for each,
            %   m.
            %   result = earthline.Wall.polygon(corners)
            %   `corners` is m by 2.
            result = earthline.internal.gateway('wall_new_polygon', varargin{:});
            result = earthline.Wall(result);
        end
    end
end
