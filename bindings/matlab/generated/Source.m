classdef Source < earthline.internal.Handle
%SOURCE A railway or any circuit, and the paths that its routes follow on a map. A position on a route is the
%   chainage of its path, so the path must cover the route.
%
%   result = earthline.Source.railway(railway)
%     A railway. Each case gives its trains and faults.
%
%   result = earthline.Source.circuit(circuit, frequency)
%     Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
%
%   self.set_along(alignment, [route])
%     Lays a named route along a path, or the main route if `route` is [].
%
%   self.set_name(name)
%     Names it, as all but one source of a study must be. In that study its main route is then "name", and its
%     other routes, its nodes and its elements are "name/" and their own names.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Source(varargin)
            self.own('', varargin);
        end
        function varargout = set_along(self, varargin)
            %SET_ALONG Lays a named route along a path, or the main route if `route` is [].
            %   self.set_along(alignment, [route])
            earthline.internal.gateway('source_set_along', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_name(self, varargin)
            %SET_NAME Names it, as all but one source of a study must be. In that study its main route is then "name", and its
            %   other routes, its nodes and its elements are "name/" and their own names.
            %   self.set_name(name)
            earthline.internal.gateway('source_set_name', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = railway(varargin)
            %RAILWAY A railway. Each case gives its trains and faults.
            %   result = earthline.Source.railway(railway)
            result = earthline.internal.gateway('source_new_railway', varargin{:});
            result = earthline.Source(result);
        end
        function result = circuit(varargin)
            %CIRCUIT Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
            %   result = earthline.Source.circuit(circuit, frequency)
            result = earthline.internal.gateway('source_new_circuit', varargin{:});
            result = earthline.Source(result);
        end
    end
end
