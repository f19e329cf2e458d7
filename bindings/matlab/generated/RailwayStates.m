classdef RailwayStates < earthline.internal.Handle
%RAILWAYSTATES The result of each snapshot of a run.
%
%   result = self.envelope(positions, [threads])
%     The envelope of the states, with profiles at the positions in m.
%
%   result = self.get(index)
%     The state of one snapshot. If that snapshot failed, this call fails with its status and its text.
%     Indexes count from 1 here, so add 1 to any that the text gives for `index`.
%
%   [loadings, statuses] = self.loadings(name)
%     What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of this name,
%     `statuses` says so and the loading is zero. The call fails if snapshots were solved and none of them has
%     the name. `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large', 'singular',
%     'not_converged', 'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or 'internal_error'.
%
%   [values, statuses] = self.voltages(track, role, positions)
%     The mean voltage in V of a track's conductors in one Role in each snapshot. There is one position in m
%     for all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the voltage is zero.
%     `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
%     'rail'. `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large', 'singular', 'not_converged',
%     'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or 'internal_error'.
%
%   [values, statuses] = self.lineside_voltages(wire, positions)
%     The same for a lineside wire. `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large',
%     'singular', 'not_converged', 'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or
%     'internal_error'.
%
%   result = self.caveats()
%     The caveats of its states, each told once.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RailwayStates(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = envelope(self, varargin)
            %ENVELOPE The envelope of the states, with profiles at the positions in m.
            %   result = self.envelope(positions, [threads])
            result = earthline.internal.gateway('railway_states_envelope', self, varargin{:});
            result = earthline.RailwayEnvelope(result);
        end
        function result = get(self, varargin)
            %GET The state of one snapshot. If that snapshot failed, this call fails with its status and its text.
            %   result = self.get(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('railway_states_get', self, varargin{:});
            result = earthline.RailwayState(result);
        end
        function [loadings, statuses] = loadings(self, varargin)
            %LOADINGS What a train or a part carries in each snapshot. Where the snapshot failed or has nothing of this name,
            %   `statuses` says so and the loading is zero. The call fails if snapshots were solved and none of them has
            %   the name.
            %   [loadings, statuses] = self.loadings(name)
            %   `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large', 'singular', 'not_converged',
            %   'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or 'internal_error'.
            [loadings, statuses] = earthline.internal.gateway('railway_states_loadings', self, varargin{:});
        end
        function [values, statuses] = voltages(self, varargin)
            %VOLTAGES The mean voltage in V of a track's conductors in one Role in each snapshot. There is one position in m
            %   for all snapshots, or one for each. Where a snapshot failed, `statuses` says so and the voltage is zero.
            %   [values, statuses] = self.voltages(track, role, positions)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            %   `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large', 'singular', 'not_converged',
            %   'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or 'internal_error'.
            [values, statuses] = earthline.internal.gateway('railway_states_voltages', self, varargin{:});
        end
        function [values, statuses] = lineside_voltages(self, varargin)
            %LINESIDE_VOLTAGES The same for a lineside wire.
            %   [values, statuses] = self.lineside_voltages(wire, positions)
            %   `statuses` has 'ok', 'invalid_input', 'out_of_range', 'too_large', 'singular', 'not_converged',
            %   'infeasible', 'cancelled', 'null_pointer', 'buffer_too_short' or 'internal_error'.
            [values, statuses] = earthline.internal.gateway('railway_states_lineside_voltages', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of its states, each told once.
            %   result = self.caveats()
            result = earthline.internal.gateway('railway_states_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
