classdef PowerNetworkBuilder < earthline.internal.Handle
%POWERNETWORKBUILDER Gathers the substations, sources and lines of a fault network, in any order.
%
%   result = earthline.PowerNetworkBuilder(frequency)
%     Starts a network at this frequency, from 1 Hz to 10 kHz.
%
%   self.add_substation(name, earthing)
%     Adds a bus with its grid's impedance to remote earth, ohm. That may come from `Grid.to_impedance`.
%
%   self.add_source(substation, voltage, positive, zero)
%     Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
%     impedances in ohm. Its neutral is on the substation's grid.
%
%   self.add_source_by_fault_levels(substation, voltage, three_phase, three_phase_x_over_r, earth_fault, earth_fault_x_over_r)
%     Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R,
%     into a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
%
%   self.add_line(name, from, to, line)
%     Lays a line from one substation to another.
%
%   result = self.build()
%     Makes the earthline.PowerNetwork.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerNetworkBuilder(varargin)
            self.own('power_network_builder_new', varargin);
        end
        function varargout = add_substation(self, varargin)
            %ADD_SUBSTATION Adds a bus with its grid's impedance to remote earth, ohm. That may come from `Grid.to_impedance`.
            %   self.add_substation(name, earthing)
            earthline.internal.gateway('power_network_builder_add_substation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_source(self, varargin)
            %ADD_SOURCE Puts a source on a substation's bus: an EMF between phases in V, behind positive- and zero-sequence
            %   impedances in ohm. Its neutral is on the substation's grid.
            %   self.add_source(substation, voltage, positive, zero)
            earthline.internal.gateway('power_network_builder_add_source', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_source_by_fault_levels(self, varargin)
            %ADD_SOURCE_BY_FAULT_LEVELS Puts a source on a substation's bus that by itself drives these currents in A, each with its ratio X/R,
            %   into a three-phase fault and into an earth fault there. `voltage` is its EMF between phases, V.
            %   self.add_source_by_fault_levels(substation, voltage, three_phase, three_phase_x_over_r, earth_fault,
            %   earth_fault_x_over_r)
            earthline.internal.gateway('power_network_builder_add_source_by_fault_levels', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_line(self, varargin)
            %ADD_LINE Lays a line from one substation to another.
            %   self.add_line(name, from, to, line)
            earthline.internal.gateway('power_network_builder_add_line', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the network that a builder describes, and factors its equations once for all faults.
            result = earthline.PowerNetwork(self, varargin{:});
        end
    end
end
