classdef TrainType < earthline.internal.Handle
%TRAINTYPE A type of train. Its values are checked when a timetable is run.
%
%   result = earthline.TrainType(mass, speeds, forces, a, b, c, deceleration, efficiency)
%     A train of a mass in kg, whose tractive effort has n points of speed in m/s and force in N. The highest
%     speed is its top speed. Its running resistance is a + b v + c v^2 in N, and it brakes at `deceleration`
%     in m/s^2. `efficiency` is that between the pantograph and the wheels.
%
%   self.set_rotating_mass(mass)
%     Adds the mass that stands for the inertia of its wheels and motors, kg.
%
%   self.set_max_power(power)
%     Caps the power at the wheels, in traction and in electric braking, W.
%
%   self.set_auxiliaries(power)
%     Adds a power that it takes all the while, W.
%
%   self.set_power_factor(power_factor)
%     Makes its current lag on an AC railway, at a power factor from 0.1 to 1.
%
%   self.set_length(train_length)
%     Gives it a length in m, so that a speed limit holds until its tail has passed.
%
%   self.set_regenerative_braking(speeds, forces, start, end)
%     Lets it brake electrically, up to an effort of n points in m/s and N. It returns all that its
%     auxiliaries leave up to a voltage of `start` and none at `end`, in V, and burns the rest.
%
%   self.set_traction_limit(start, end)
%     Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the
%     lower `end`, V.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = TrainType(varargin)
            self.own('train_type_new', varargin);
        end
        function varargout = set_rotating_mass(self, varargin)
            %SET_ROTATING_MASS Adds the mass that stands for the inertia of its wheels and motors, kg.
            %   self.set_rotating_mass(mass)
            earthline.internal.gateway('train_type_set_rotating_mass', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_max_power(self, varargin)
            %SET_MAX_POWER Caps the power at the wheels, in traction and in electric braking, W.
            %   self.set_max_power(power)
            earthline.internal.gateway('train_type_set_max_power', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_auxiliaries(self, varargin)
            %SET_AUXILIARIES Adds a power that it takes all the while, W.
            %   self.set_auxiliaries(power)
            earthline.internal.gateway('train_type_set_auxiliaries', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_power_factor(self, varargin)
            %SET_POWER_FACTOR Makes its current lag on an AC railway, at a power factor from 0.1 to 1.
            %   self.set_power_factor(power_factor)
            earthline.internal.gateway('train_type_set_power_factor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_length(self, varargin)
            %SET_LENGTH Gives it a length in m, so that a speed limit holds until its tail has passed.
            %   self.set_length(train_length)
            earthline.internal.gateway('train_type_set_length', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_regenerative_braking(self, varargin)
            %SET_REGENERATIVE_BRAKING Lets it brake electrically, up to an effort of n points in m/s and N. It returns all that its
            %   auxiliaries leave up to a voltage of `start` and none at `end`, in V, and burns the rest.
            %   self.set_regenerative_braking(speeds, forces, start, end)
            earthline.internal.gateway('train_type_set_regenerative_braking', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_traction_limit(self, varargin)
            %SET_TRACTION_LIMIT Lowers the traction power that it may take, from its greatest at a voltage of `start` to none at the
            %   lower `end`, V.
            %   self.set_traction_limit(start, end)
            earthline.internal.gateway('train_type_set_traction_limit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
