classdef Coupling < earthline.internal.Handle
%COUPLING One end of a channel. The carrier set reaches each coupled phase through a tuner and a coupling
%   capacitor. Behind that point, each coupled phase runs through a line trap to the station, and each other
%   phase runs straight to it. A part that is not set is not there. `Channel` checks the whole.
%
%   result = earthline.Coupling.phase_to_earth(phase, resistance)
%     A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the
%     reference of the S parameters.
%
%   result = earthline.Coupling.phase_to_phase(plus, minus, resistance)
%     A carrier set between two phases, through a transformer with no earthed centre tap. `resistance` is from
%     phase to phase, ohm.
%
%   self.set_capacitor(capacitance)
%     Sets a coupling capacitor to each coupled phase, F.
%
%   self.set_tuner(impedance)
%     Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm.
%
%   self.set_trap(impedance)
%     Sets a line trap between each coupled phase and the station, ohm.
%
%   self.set_station(impedance)
%     Sets the station's impedance from each phase to earth, ohm. Without it the phases end open.
%
%   self.add_termination(phase, impedance)
%     Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Coupling(varargin)
            self.own('', varargin);
        end
        function varargout = set_capacitor(self, varargin)
            %SET_CAPACITOR Sets a coupling capacitor to each coupled phase, F.
            %   self.set_capacitor(capacitance)
            earthline.internal.gateway('coupling_set_capacitor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_tuner(self, varargin)
            %SET_TUNER Sets an impedance in series with each coupling capacitor, such as a tuning coil, ohm.
            %   self.set_tuner(impedance)
            earthline.internal.gateway('coupling_set_tuner', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_trap(self, varargin)
            %SET_TRAP Sets a line trap between each coupled phase and the station, ohm.
            %   self.set_trap(impedance)
            earthline.internal.gateway('coupling_set_trap', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_station(self, varargin)
            %SET_STATION Sets the station's impedance from each phase to earth, ohm. Without it the phases end open.
            %   self.set_station(impedance)
            earthline.internal.gateway('coupling_set_station', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_termination(self, varargin)
            %ADD_TERMINATION Adds an impedance to earth in place of the station's for one phase, ohm. It lies behind any trap.
            %   self.add_termination(phase, impedance)
            earthline.internal.gateway('coupling_add_termination', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = phase_to_earth(varargin)
            %PHASE_TO_EARTH A carrier set between a phase and earth. Its `resistance` in ohm, as seen from the line, is the
            %   reference of the S parameters.
            %   result = earthline.Coupling.phase_to_earth(phase, resistance)
            result = earthline.internal.gateway('coupling_new_phase_to_earth', varargin{:});
            result = earthline.Coupling(result);
        end
        function result = phase_to_phase(varargin)
            %PHASE_TO_PHASE A carrier set between two phases, through a transformer with no earthed centre tap. `resistance` is from
            %   phase to phase, ohm.
            %   result = earthline.Coupling.phase_to_phase(plus, minus, resistance)
            result = earthline.internal.gateway('coupling_new_phase_to_phase', varargin{:});
            result = earthline.Coupling(result);
        end
    end
end
