classdef CableRoute < earthline.internal.Handle
%CABLEROUTE Circuits of cable with bonded sheaths, and any overhead line between them, from position 0 on. The
%   phases are numbered circuit after circuit. Unless circuits are marked, they are the cables in the
%   alphabetical order of their names. At a cross-bond each phase's sheath continues as that of the next in
%   its circuit. All other conductors are bonded to every earthing point.
%
%   result = earthline.CableRoute(builder)
%     Checks the builder's route and builds its circuit. The builder stays usable.
%
%   result = self.positions()
%     The positions of the start, of each joint or tower, and of the end, m.
%
%   result = self.phase_count()
%     The number of phases in all circuits, which is that of the cores.
%
%   result = self.circuit()
%     A new circuit of the route with its cores open at both ends, to add sources and loads to. A sheath is
%     cut at each joint unless the bonding is solid. The earthing point at position number k is the node
%     "earth k", such as "earth 0".
%
%   result = self.load(frequency, voltage, current)
%     The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one.
%     A circuit's first phase has this voltage to earth at the start, in V, and delivers this current at the
%     end, in A. A voltage of 0 leaves out the charging current.
%
%   result = self.unbalanced_load(frequency, voltages, currents)
%     `CableRoute.load` with three voltages and three currents, each against the earthing point at its end.
%
%   result = self.loads(frequency, voltages, currents)
%     `CableRoute.load` with a voltage and a current for each circuit, which is then balanced, or else for
%     each phase. Circuits in parallel count as one.
%
%   result = self.solve(frequency, elements)
%     The steady state with sources, loads and faults of your own, at the terminals of `CableRoute.circuit`:
%     for a fault that is fed from both ends, or a circuit that is switched out and earthed.
%
%   result = self.earth_fault(frequency, phase, fault, position, current)
%     An earth fault of this current in A on one phase, fed from the start. `fault` is one of the CableFault
%     constants. `position` is in m, and is ignored for a fault at or beyond the end. `fault` is 'to_sheath',
%     'at_end', 'beyond_end' or 'to_earthing_point'. Indexes count from 1 here, so add 1 to any that the text
%     gives for `phase`.
%
%   result = self.sequence_impedances(frequency)
%     The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative
%     sequence on the diagonal. The far ends of the cores are on their earthing point. The result is n by n.
%
%   result = self.sequence_matrix(frequency)
%     `CableRoute.sequence_impedances` for any number of circuits, n by n with three rows for each. Circuits
%     in parallel count as one. The result is n by n.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CableRoute(varargin)
            self.own('cable_route_new', varargin);
        end
        function result = positions(self, varargin)
            %POSITIONS The positions of the start, of each joint or tower, and of the end, m.
            %   result = self.positions()
            result = earthline.internal.gateway('cable_route_positions', self, varargin{:});
        end
        function result = phase_count(self, varargin)
            %PHASE_COUNT The number of phases in all circuits, which is that of the cores.
            %   result = self.phase_count()
            result = earthline.internal.gateway('cable_route_phase_count', self, varargin{:});
        end
        function result = circuit(self, varargin)
            %CIRCUIT A new circuit of the route with its cores open at both ends, to add sources and loads to. A sheath is
            %   cut at each joint unless the bonding is solid. The earthing point at position number k is the node
            %   "earth k", such as "earth 0".
            %   result = self.circuit()
            result = earthline.internal.gateway('cable_route_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
        function result = load(self, varargin)
            %LOAD The same balanced load on every circuit, at a frequency from 0 to 5 kHz. Circuits in parallel share one.
            %   A circuit's first phase has this voltage to earth at the start, in V, and delivers this current at the
            %   end, in A. A voltage of 0 leaves out the charging current.
            %   result = self.load(frequency, voltage, current)
            result = earthline.internal.gateway('cable_route_load', self, varargin{:});
            result = earthline.CableSolution(result);
        end
        function result = unbalanced_load(self, varargin)
            %UNBALANCED_LOAD `CableRoute.load` with three voltages and three currents, each against the earthing point at its end.
            %   result = self.unbalanced_load(frequency, voltages, currents)
            result = earthline.internal.gateway('cable_route_unbalanced_load', self, varargin{:});
            result = earthline.CableSolution(result);
        end
        function result = loads(self, varargin)
            %LOADS `CableRoute.load` with a voltage and a current for each circuit, which is then balanced, or else for
            %   each phase. Circuits in parallel count as one.
            %   result = self.loads(frequency, voltages, currents)
            result = earthline.internal.gateway('cable_route_loads', self, varargin{:});
            result = earthline.CableSolution(result);
        end
        function result = solve(self, varargin)
            %SOLVE The steady state with sources, loads and faults of your own, at the terminals of `CableRoute.circuit`:
            %   for a fault that is fed from both ends, or a circuit that is switched out and earthed.
            %   result = self.solve(frequency, elements)
            result = earthline.internal.gateway('cable_route_solve', self, varargin{:});
            result = earthline.CableSolution(result);
        end
        function result = earth_fault(self, varargin)
            %EARTH_FAULT An earth fault of this current in A on one phase, fed from the start. `fault` is one of the CableFault
            %   constants. `position` is in m, and is ignored for a fault at or beyond the end.
            %   result = self.earth_fault(frequency, phase, fault, position, current)
            %   `fault` is 'to_sheath', 'at_end', 'beyond_end' or 'to_earthing_point'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            result = earthline.internal.gateway('cable_route_earth_fault', self, varargin{:});
            result = earthline.CableSolution(result);
        end
        function result = sequence_impedances(self, varargin)
            %SEQUENCE_IMPEDANCES The whole route's 3 by 3 impedance matrix in symmetrical components, ohm: zero, positive and negative
            %   sequence on the diagonal. The far ends of the cores are on their earthing point.
            %   result = self.sequence_impedances(frequency)
            %   The result is n by n.
            result = earthline.internal.gateway('cable_route_sequence_impedances', self, varargin{:});
        end
        function result = sequence_matrix(self, varargin)
            %SEQUENCE_MATRIX `CableRoute.sequence_impedances` for any number of circuits, n by n with three rows for each. Circuits
            %   in parallel count as one.
            %   result = self.sequence_matrix(frequency)
            %   The result is n by n.
            result = earthline.internal.gateway('cable_route_sequence_matrix', self, varargin{:});
        end
    end
end
