classdef Induced < earthline.internal.Handle
%INDUCED The steady state of a study in one case and at one frequency.
%
%   result = self.frequency()
%     Its frequency, Hz.
%
%   result = self.voltages(conductor, distances)
%     A victim's voltage against remote earth at each of the distances along its route, V.
%
%   result = self.currents(conductor, distances)
%     A victim's current towards greater distances at each of the distances, A.
%
%   result = self.terminal_voltage(terminal)
%     The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
%
%   result = self.element_currents(name)
%     The current into a named element at each of its terminals, A.
%
%   result = self.discharge_current(conductor, distance, impedance)
%     The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a
%     victim at this distance.
%
%   result = self.soil_potential(position, x, depth)
%     The potential in V that the source's leakage and earths raise in the soil, at a position, an x and a
%     depth, m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Induced(varargin)
            self.own('', varargin);
        end
        function result = frequency(self, varargin)
            %FREQUENCY Its frequency, Hz.
            %   result = self.frequency()
            result = earthline.internal.gateway('induced_frequency', self, varargin{:});
        end
        function result = voltages(self, varargin)
            %VOLTAGES A victim's voltage against remote earth at each of the distances along its route, V.
            %   result = self.voltages(conductor, distances)
            result = earthline.internal.gateway('induced_voltages', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS A victim's current towards greater distances at each of the distances, A.
            %   result = self.currents(conductor, distances)
            result = earthline.internal.gateway('induced_currents', self, varargin{:});
        end
        function result = terminal_voltage(self, varargin)
            %TERMINAL_VOLTAGE The voltage of any terminal against remote earth, V: on a victim, on the source, or a node.
            %   result = self.terminal_voltage(terminal)
            result = earthline.internal.gateway('induced_terminal_voltage', self, varargin{:});
        end
        function result = element_currents(self, varargin)
            %ELEMENT_CURRENTS The current into a named element at each of its terminals, A.
            %   result = self.element_currents(name)
            result = earthline.internal.gateway('induced_element_currents', self, varargin{:});
        end
        function result = discharge_current(self, varargin)
            %DISCHARGE_CURRENT The current in A that would flow to remote earth through an impedance, such as a body's, if it touched a
            %   victim at this distance.
            %   result = self.discharge_current(conductor, distance, impedance)
            result = earthline.internal.gateway('induced_discharge_current', self, varargin{:});
        end
        function result = soil_potential(self, varargin)
            %SOIL_POTENTIAL The potential in V that the source's leakage and earths raise in the soil, at a position, an x and a
            %   depth, m.
            %   result = self.soil_potential(position, x, depth)
            result = earthline.internal.gateway('induced_soil_potential', self, varargin{:});
        end
    end
end
