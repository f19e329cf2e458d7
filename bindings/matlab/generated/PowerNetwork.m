classdef PowerNetwork < earthline.internal.Handle
%POWERNETWORK Substations and the lines between them, radial or meshed, at one voltage level and one frequency.
%
%   result = earthline.PowerNetwork(builder)
%     Checks the network that a builder describes, and factors its equations once for all faults.
%
%   result = self.caveats()
%     Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
%
%   result = self.tower_positions(line)
%     How far each tower of a line is from its start, m.
%
%   result = self.to_circuit()
%     The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
%     name, with positions from its start.
%
%   result = self.fault_element(fault)
%     A fault as an element named `fault`, to add to the network's circuit.
%
%   result = self.solve(fault)
%     The state during a fault.
%
%   result = self.sweep(resistance, [threads])
%     A fault through this resistance in ohm, on each phase at each bus and tower.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerNetwork(varargin)
            self.own('power_network_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = caveats(self, varargin)
            %CAVEATS Why its results may be off, with the caveats of its lines and its earths. An ordinary network has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('power_network_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = tower_positions(self, varargin)
            %TOWER_POSITIONS How far each tower of a line is from its start, m.
            %   result = self.tower_positions(line)
            result = earthline.internal.gateway('power_network_tower_positions', self, varargin{:});
        end
        function result = to_circuit(self, varargin)
            %TO_CIRCUIT The healthy network as a circuit, which holds at the network's frequency. Each line is the route of its
            %   name, with positions from its start.
            %   result = self.to_circuit()
            result = earthline.internal.gateway('power_network_to_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
        function result = fault_element(self, varargin)
            %FAULT_ELEMENT A fault as an element named `fault`, to add to the network's circuit.
            %   result = self.fault_element(fault)
            result = earthline.internal.gateway('power_network_fault_element', self, varargin{:});
            result = earthline.Element(result);
        end
        function result = solve(self, varargin)
            %SOLVE The state during a fault.
            %   result = self.solve(fault)
            result = earthline.internal.gateway('power_network_solve', self, varargin{:});
            result = earthline.PowerState(result);
        end
        function result = sweep(self, varargin)
            %SWEEP A fault through this resistance in ohm, on each phase at each bus and tower.
            %   result = self.sweep(resistance, [threads])
            result = earthline.internal.gateway('power_network_sweep', self, varargin{:});
            result = earthline.PowerSweep(result);
        end
    end
end
