classdef Service < earthline.internal.Handle
%SERVICE One train's journey, driven as fast as its effort, the speed limits and the line's voltage allow.
%
%   result = earthline.Service(name, train, departure)
%     A train of this type that sets out from rest at a time in s.
%
%   self.add_run(track, from, to)
%     Runs along a track between two positions in m, from where the last run ended or across a junction.
%
%   self.add_stop(dwell)
%     Stops at the end of the last run for a time, s.
%
%   self.add_stop_until(dwell, departure)
%     Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Service(varargin)
            self.own('service_new', varargin);
        end
        function varargout = add_run(self, varargin)
            %ADD_RUN Runs along a track between two positions in m, from where the last run ended or across a junction.
            %   self.add_run(track, from, to)
            earthline.internal.gateway('service_add_run', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_stop(self, varargin)
            %ADD_STOP Stops at the end of the last run for a time, s.
            %   self.add_stop(dwell)
            earthline.internal.gateway('service_add_stop', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_stop_until(self, varargin)
            %ADD_STOP_UNTIL Stops there for at least `dwell`, and does not leave before the time `departure`, both in s.
            %   self.add_stop_until(dwell, departure)
            earthline.internal.gateway('service_add_stop_until', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
