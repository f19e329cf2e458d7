classdef DirectCircuit < earthline.internal.Handle
%DIRECTCIRCUIT A contact wire over one leaky track, for the closed forms.
%
%   result = earthline.DirectCircuit(wire, mutual, track, leakage)
%     The wire's, the mutual and the track's impedance in ohm/m, and the track's leakage in S/m.
%
%   [propagation_constant, surge_impedance, rail_factor, loop_impedance] = self.constants()
%     The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k (eq.
%     2.21), and the loop impedance in ohm/m (eq. 2.29).
%
%   result = self.total_impedance(distance, [cut_behind], [cut_beyond])
%     The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and
%     `cut_beyond` point to the metres of rail past the substation and the train, or are [] for endless rails.
%
%   [voltages, currents] = self.rail(distance, positions, [cut_behind], [cut_beyond])
%     The rail potential and current per ampere at the positions in m, for the loop of
%     `DirectCircuit.total_impedance` (eqs. 2.5 to 2.15). A [] cut is an endless rail.
%
%   [voltages, currents] = self.rail_in_cell(spacing, start_current, end_current, positions)
%     The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4).

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = DirectCircuit(varargin)
            self.own('direct_circuit_new', varargin);
        end
        function [propagation_constant, surge_impedance, rail_factor, loop_impedance] = constants(self, varargin)
            %CONSTANTS The track's propagation constant in 1/m and surge impedance in ohm (eq. 2.3), the rail factor k (eq.
            %   2.21), and the loop impedance in ohm/m (eq. 2.29).
            %   [propagation_constant, surge_impedance, rail_factor, loop_impedance] = self.constants()
            [propagation_constant, surge_impedance, rail_factor, loop_impedance] = earthline.internal.gateway('direct_circuit_constants', self, varargin{:});
        end
        function result = total_impedance(self, varargin)
            %TOTAL_IMPEDANCE The whole impedance in ohm of a loop to a train `distance` m away (eq. 2.28). `cut_behind` and
            %   `cut_beyond` point to the metres of rail past the substation and the train, or are [] for endless rails.
            %   result = self.total_impedance(distance, [cut_behind], [cut_beyond])
            result = earthline.internal.gateway('direct_circuit_total_impedance', self, varargin{:});
        end
        function [voltages, currents] = rail(self, varargin)
            %RAIL The rail potential and current per ampere at the positions in m, for the loop of
            %   `DirectCircuit.total_impedance` (eqs. 2.5 to 2.15). A [] cut is an endless rail.
            %   [voltages, currents] = self.rail(distance, positions, [cut_behind], [cut_beyond])
            [voltages, currents] = earthline.internal.gateway('direct_circuit_rail', self, varargin{:});
        end
        function [voltages, currents] = rail_in_cell(self, varargin)
            %RAIL_IN_CELL The same in a cell `spacing` m long, whose boosters force these rail currents at its ends (eq. 5.4).
            %   [voltages, currents] = self.rail_in_cell(spacing, start_current, end_current, positions)
            [voltages, currents] = earthline.internal.gateway('direct_circuit_rail_in_cell', self, varargin{:});
        end
    end
end
