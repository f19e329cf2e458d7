classdef Trajectory < earthline.internal.Handle
%TRAJECTORY A train whose position and power against time are given.
%
%   result = earthline.Trajectory(name)
%     A trajectory with no samples yet.
%
%   self.add_samples(track, times, positions, powers)
%     Adds samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines
%     join them.
%
%   self.set_braking_limit(start, end)
%     Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Trajectory(varargin)
            self.own('trajectory_new', varargin);
        end
        function varargout = add_samples(self, varargin)
            %ADD_SAMPLES Adds samples on a track, in order: times in s, positions in m and powers in W + j var. Straight lines
            %   join them.
            %   self.add_samples(track, times, positions, powers)
            earthline.internal.gateway('trajectory_add_samples', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_braking_limit(self, varargin)
            %SET_BRAKING_LIMIT Cuts its braking power back, from all of it at a voltage of `start` to none at `end`, V.
            %   self.set_braking_limit(start, end)
            earthline.internal.gateway('trajectory_set_braking_limit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
