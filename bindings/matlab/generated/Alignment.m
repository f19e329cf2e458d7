classdef Alignment < earthline.internal.Handle
%ALIGNMENT A path in plan: straight legs between vertices. A place on it is a chainage, the distance along it in m.
%   A conductor laid along it has its x to the right, as seen towards higher chainages.
%
%   result = earthline.Alignment(east, north)
%     From up to 100,000 points, in m east and north. Repeated points are dropped. Its chainages start at 0.
%
%   result = earthline.Alignment.geographic(latitudes, longitudes, origin_latitude, origin_longitude)
%     From up to 100,000 points, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km
%     of them. East and north are those of the azimuthal equidistant projection about it.
%
%   [easts, norths] = self.points_at(chainages)
%     East and north at each of the chainages, m.
%
%   [latitudes, longitudes] = self.geographic_at(chainages)
%     Latitude and longitude at each of the chainages of a geographic path, degrees.
%
%   result = self.starting_at(chainage)
%     The same path with this chainage at its first point, m.
%
%   result = self.reversed()
%     The same path from its other end, over the same range of chainages.
%
%   result = self.length()
%     Its length, m.
%
%   result = self.start()
%     The chainage of its first point, m.
%
%   result = self.end_()
%     The chainage of its last point, m.
%
%   result = self.vertices()
%     The chainage of each vertex, m. Points on a straight leg are not vertices.
%
%   [latitude, longitude] = self.origin()
%     The latitude and longitude that east and north are measured from, degrees. It fails for a path given in
%     metres.
%
%   result = self.chainage_near(east, north)
%     The chainage at which it comes nearest to a point in m east and north, m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Alignment(varargin)
            self.own('alignment_new', varargin);
        end
        function [easts, norths] = points_at(self, varargin)
            %POINTS_AT East and north at each of the chainages, m.
            %   [easts, norths] = self.points_at(chainages)
            [easts, norths] = earthline.internal.gateway('alignment_points_at', self, varargin{:});
        end
        function [latitudes, longitudes] = geographic_at(self, varargin)
            %GEOGRAPHIC_AT Latitude and longitude at each of the chainages of a geographic path, degrees.
            %   [latitudes, longitudes] = self.geographic_at(chainages)
            [latitudes, longitudes] = earthline.internal.gateway('alignment_geographic_at', self, varargin{:});
        end
        function result = starting_at(self, varargin)
            %STARTING_AT The same path with this chainage at its first point, m.
            %   result = self.starting_at(chainage)
            result = earthline.internal.gateway('alignment_starting_at', self, varargin{:});
            result = earthline.Alignment(result);
        end
        function result = reversed(self, varargin)
            %REVERSED The same path from its other end, over the same range of chainages.
            %   result = self.reversed()
            result = earthline.internal.gateway('alignment_reversed', self, varargin{:});
            result = earthline.Alignment(result);
        end
        function result = length(self, varargin)
            %LENGTH Its length, m.
            %   result = self.length()
            result = earthline.internal.gateway('alignment_length', self, varargin{:});
        end
        function result = start(self, varargin)
            %START The chainage of its first point, m.
            %   result = self.start()
            result = earthline.internal.gateway('alignment_start', self, varargin{:});
        end
        function result = end_(self, varargin)
            %END The chainage of its last point, m.
            %   result = self.end_()
            result = earthline.internal.gateway('alignment_end', self, varargin{:});
        end
        function result = vertices(self, varargin)
            %VERTICES The chainage of each vertex, m. Points on a straight leg are not vertices.
            %   result = self.vertices()
            result = earthline.internal.gateway('alignment_vertices', self, varargin{:});
        end
        function [latitude, longitude] = origin(self, varargin)
            %ORIGIN The latitude and longitude that east and north are measured from, degrees. It fails for a path given in
            %   metres.
            %   [latitude, longitude] = self.origin()
            [latitude, longitude] = earthline.internal.gateway('alignment_origin', self, varargin{:});
        end
        function result = chainage_near(self, varargin)
            %CHAINAGE_NEAR The chainage at which it comes nearest to a point in m east and north, m.
            %   result = self.chainage_near(east, north)
            result = earthline.internal.gateway('alignment_chainage_near', self, varargin{:});
        end
    end
    methods (Static)
        function result = geographic(varargin)
            %GEOGRAPHIC From up to 100,000 points, in degrees on WGS 84. All paths of one study need one origin, within 1,000 km
            %   of them. East and north are those of the azimuthal equidistant projection about it.
            %   result = earthline.Alignment.geographic(latitudes, longitudes, origin_latitude, origin_longitude)
            result = earthline.internal.gateway('alignment_new_geographic', varargin{:});
            result = earthline.Alignment(result);
        end
    end
end
