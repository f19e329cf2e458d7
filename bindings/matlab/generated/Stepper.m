classdef Stepper < earthline.internal.Handle
%STEPPER A fitted line in a simulation with a fixed time step. It starts at rest. The currents into the line are
%   conductance * voltages + history, with the n conductors at its start first and then those at its end.
%
%   result = self.conductance()
%     The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is
%     longer than the shortest delay, and is otherwise symmetric. The result is n by n.
%
%   self.step(voltages)
%     Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing.
%
%   result = self.history()
%     The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing.
%
%   result = self.currents()
%     The 2n currents into the line in the last step, A. It allocates nothing.
%
%   self.reset()
%     Puts the line at rest again. It allocates nothing.
%
%   result = self.caveats()
%     The caveats of the model, and one if the time step is longer than the shortest delay.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Stepper(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = conductance(self, varargin)
            %CONDUCTANCE The 2n by 2n conductance matrix, S. It never changes. It joins the two ends only if the time step is
            %   longer than the shortest delay, and is otherwise symmetric.
            %   result = self.conductance()
            %   The result is n by n.
            result = earthline.internal.gateway('stepper_conductance', self, varargin{:});
        end
        function varargout = step(self, varargin)
            %STEP Ends a step with the 2n `voltages` in V, and renews the history for the next. It allocates nothing.
            %   self.step(voltages)
            earthline.internal.gateway('stepper_step', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = history(self, varargin)
            %HISTORY The 2n currents into the line that the coming step has at zero voltage, A. It allocates nothing.
            %   result = self.history()
            result = earthline.internal.gateway('stepper_history', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS The 2n currents into the line in the last step, A. It allocates nothing.
            %   result = self.currents()
            result = earthline.internal.gateway('stepper_currents', self, varargin{:});
        end
        function varargout = reset(self, varargin)
            %RESET Puts the line at rest again. It allocates nothing.
            %   self.reset()
            earthline.internal.gateway('stepper_reset', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of the model, and one if the time step is longer than the shortest delay.
            %   result = self.caveats()
            result = earthline.internal.gateway('stepper_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
