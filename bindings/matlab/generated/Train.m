classdef Train < earthline.internal.Handle
%TRAIN A train at one place. Its values are checked when a snapshot is solved.
%
%   result = earthline.Train.current(name, track, position, current)
%     A train at a position in m that draws a fixed phasor, A.
%
%   result = earthline.Train.impedance(name, track, position, impedance)
%     A train that is an impedance, ohm.
%
%   result = earthline.Train.power(name, track, position, power)
%     A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars
%     positive when it lags.
%
%   self.set_braking_limit(start, end)
%     Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
%
%   self.set_traction_limit(start, end)
%     Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`,
%     V.
%
%   self.set_spectrum(frequencies, ratios)
%     Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
%
%   self.set_position(position)
%     Moves the train to a position, m.
%
%   self.set_before()
%     Where it stands on a cut, puts it on the side of the lower positions.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Train(varargin)
            self.own('', varargin);
        end
        function varargout = set_braking_limit(self, varargin)
            %SET_BRAKING_LIMIT Cuts a constant braking power back, from all of it at a voltage of `start` to none at `end`, V.
            %   self.set_braking_limit(start, end)
            earthline.internal.gateway('train_set_braking_limit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_traction_limit(self, varargin)
            %SET_TRACTION_LIMIT Cuts a constant motoring power back, from all of it at a voltage of `start` to none at the lower `end`,
            %   V.
            %   self.set_traction_limit(start, end)
            earthline.internal.gateway('train_set_traction_limit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_spectrum(self, varargin)
            %SET_SPECTRUM Sets its harmonics: frequencies in Hz, and ratios to its current at the railway's frequency.
            %   self.set_spectrum(frequencies, ratios)
            earthline.internal.gateway('train_set_spectrum', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_position(self, varargin)
            %SET_POSITION Moves the train to a position, m.
            %   self.set_position(position)
            earthline.internal.gateway('train_set_position', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_before(self, varargin)
            %SET_BEFORE Where it stands on a cut, puts it on the side of the lower positions.
            %   self.set_before()
            earthline.internal.gateway('train_set_before', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = current(varargin)
            %CURRENT A train at a position in m that draws a fixed phasor, A.
            %   result = earthline.Train.current(name, track, position, current)
            result = earthline.internal.gateway('train_new_current', varargin{:});
            result = earthline.Train(result);
        end
        function result = impedance(varargin)
            %IMPEDANCE A train that is an impedance, ohm.
            %   result = earthline.Train.impedance(name, track, position, impedance)
            result = earthline.internal.gateway('train_new_impedance', varargin{:});
            result = earthline.Train(result);
        end
        function result = power(varargin)
            %POWER A train that draws a constant power, W + j var. The watts are negative when it brakes, and the vars
            %   positive when it lags.
            %   result = earthline.Train.power(name, track, position, power)
            result = earthline.internal.gateway('train_new_power', varargin{:});
            result = earthline.Train(result);
        end
    end
end
