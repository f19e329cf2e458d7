classdef Transient < earthline.internal.Handle
%TRANSIENT A study in time: how long, how fine, what drives it and what is recorded.
%
%   result = earthline.Transient(duration, resolution)
%     A study from time 0 to `duration`, with a sample every `resolution`, both in s.
%
%   self.set_tolerance(tolerance)
%     Stops halving the internal step once each waveform's uncertainty is within this share of its peak. It is
%     0.01 unless set.
%
%   self.add_drive(source, signal)
%     Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source
%     add up.
%
%   self.add_limiter(from, to, limiter)
%     Connects a limiter between two terminals. Its voltage and current count from the first to the second.
%
%   self.read_voltage(plus, minus)
%     Records the voltage of one terminal against another, which may be remote earth, V.
%
%   self.read_current(terminal)
%     Records the current in a conductor towards higher positions, A.
%
%   self.read_element_current(name, terminal)
%     Records the current into a named element at one of its terminals, counted from 0, A. Indexes count from
%     1 here, so add 1 to any that the text gives for `terminal`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Transient(varargin)
            self.own('transient_new', varargin);
        end
        function varargout = set_tolerance(self, varargin)
            %SET_TOLERANCE Stops halving the internal step once each waveform's uncertainty is within this share of its peak. It is
            %   0.01 unless set.
            %   self.set_tolerance(tolerance)
            earthline.internal.gateway('transient_set_tolerance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_drive(self, varargin)
            %ADD_DRIVE Makes a named voltage or current source follow a signal, in place of its phasor. Signals on one source
            %   add up.
            %   self.add_drive(source, signal)
            earthline.internal.gateway('transient_add_drive', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_limiter(self, varargin)
            %ADD_LIMITER Connects a limiter between two terminals. Its voltage and current count from the first to the second.
            %   self.add_limiter(from, to, limiter)
            earthline.internal.gateway('transient_add_limiter', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = read_voltage(self, varargin)
            %READ_VOLTAGE Records the voltage of one terminal against another, which may be remote earth, V.
            %   self.read_voltage(plus, minus)
            earthline.internal.gateway('transient_read_voltage', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = read_current(self, varargin)
            %READ_CURRENT Records the current in a conductor towards higher positions, A.
            %   self.read_current(terminal)
            earthline.internal.gateway('transient_read_current', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = read_element_current(self, varargin)
            %READ_ELEMENT_CURRENT Records the current into a named element at one of its terminals, counted from 0, A.
            %   self.read_element_current(name, terminal)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `terminal`.
            earthline.internal.gateway('transient_read_element_current', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
