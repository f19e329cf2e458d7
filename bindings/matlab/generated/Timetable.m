classdef Timetable < earthline.internal.Handle
%TIMETABLE Trains over a period of time. Its values are checked by `Railway.operate`.
%
%   result = earthline.Timetable(from, to)
%     An empty timetable between two times, s.
%
%   self.add_service(service)
%     Adds a copy of a service.
%
%   self.add_trajectory(trajectory)
%     Adds a copy of a trajectory.
%
%   self.add_gradient(track, from, to, gradient)
%     Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in
%     m.
%
%   self.add_speed_limit(track, from, to, speed)
%     Limits the speed on a track between two positions in m, m/s.
%
%   self.set_step(step)
%     Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
%
%   self.set_spacing(spacing)
%     Sets the distance between the positions of the profiles, m. The default is 500 m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Timetable(varargin)
            self.own('timetable_new', varargin);
        end
        function varargout = add_service(self, varargin)
            %ADD_SERVICE Adds a copy of a service.
            %   self.add_service(service)
            earthline.internal.gateway('timetable_add_service', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_trajectory(self, varargin)
            %ADD_TRAJECTORY Adds a copy of a trajectory.
            %   self.add_trajectory(trajectory)
            earthline.internal.gateway('timetable_add_trajectory', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_gradient(self, varargin)
            %ADD_GRADIENT Lets a track rise by `gradient` metres in each metre towards higher positions, between two positions in
            %   m.
            %   self.add_gradient(track, from, to, gradient)
            earthline.internal.gateway('timetable_add_gradient', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_speed_limit(self, varargin)
            %ADD_SPEED_LIMIT Limits the speed on a track between two positions in m, m/s.
            %   self.add_speed_limit(track, from, to, speed)
            earthline.internal.gateway('timetable_add_speed_limit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_step(self, varargin)
            %SET_STEP Sets the time between load flows, from 0.02 to 60 s. The default is 1 s.
            %   self.set_step(step)
            earthline.internal.gateway('timetable_set_step', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_spacing(self, varargin)
            %SET_SPACING Sets the distance between the positions of the profiles, m. The default is 500 m.
            %   self.set_spacing(spacing)
            earthline.internal.gateway('timetable_set_spacing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
