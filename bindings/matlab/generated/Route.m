classdef Route < earthline.internal.Handle
%ROUTE A victim's path, as points in m: a position along the source, and an x across it. A place on the victim
%   is named by its distance along this path from the first point.
%
%   result = earthline.Route(positions, xs)
%     Straight lines through up to 100,000 points. Repeated points are dropped.
%
%   result = earthline.Route.stepped(positions, xs, end)
%     Parallel stretches at mean separations: each x holds from its position to the next, and the last to the
%     position `end`. The steps have no length.
%
%   result = self.length()
%     Its length, m.
%
%   [position, x] = self.point_at(distance)
%     The position and the x at a distance along it, m.
%
%   result = self.distance_at(position)
%     The distance at which it first comes abreast of a position along the source, m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Route(varargin)
            self.own('route_new', varargin);
        end
        function result = length(self, varargin)
            %LENGTH Its length, m.
            %   result = self.length()
            result = earthline.internal.gateway('route_length', self, varargin{:});
        end
        function [position, x] = point_at(self, varargin)
            %POINT_AT The position and the x at a distance along it, m.
            %   [position, x] = self.point_at(distance)
            [position, x] = earthline.internal.gateway('route_point_at', self, varargin{:});
        end
        function result = distance_at(self, varargin)
            %DISTANCE_AT The distance at which it first comes abreast of a position along the source, m.
            %   result = self.distance_at(position)
            result = earthline.internal.gateway('route_distance_at', self, varargin{:});
        end
    end
    methods (Static)
        function result = stepped(varargin)
            %STEPPED Parallel stretches at mean separations: each x holds from its position to the next, and the last to the
            %   position `end`. The steps have no length.
            %   result = earthline.Route.stepped(positions, xs, end)
            result = earthline.internal.gateway('route_new_stepped', varargin{:});
            result = earthline.Route(result);
        end
    end
end
