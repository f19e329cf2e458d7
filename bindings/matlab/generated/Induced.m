classdef Induced < earthline.internal.Handle
%INDUCED The steady state of a study in one case and at one frequency.
%
%   result = self.voltages(conductor, distances)
%     A victim's voltage against remote earth at each of the distances along its route, V.
%
%   result = self.currents(conductor, distances)
%     A victim's current towards greater distances at each of the distances, A.
%
%   result = self.touch_voltages(conductor, distances)
%     A victim's voltage against the surface above or below it at each of the distances, V: what someone who
%     stands there touches. The soil's potential is that from all other systems.
%
%   result = self.coating_stresses(conductor, distances)
%     Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's
%     potential against the soil, which is positive where current leaves the pipe.
%
%   result = self.holiday_current_densities(conductor, distances, area)
%     The density in A/m2 of the current out of a round holiday of this area in m2, at each of the distances.
%
%   result = self.frequency()
%     Its frequency, Hz.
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
%     The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a
%     map the first two are east and north.
%
%   result = self.share(part)
%     The share of this solution that the sources cause in one way: one of the Part constants. On a map the
%     three shares add up to the whole. `part` is 'magnetic', 'electrostatic' or 'conductive'.
%
%   result = self.estimated_error()
%     The error that the division of the routes leaves in a victim's voltage, as a share of that victim's
%     peak.
%
%   result = self.caveats()
%     The reasons why this solution may be off. Beside a straight source, the first call solves the same case
%     on a map.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Induced(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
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
        function result = touch_voltages(self, varargin)
            %TOUCH_VOLTAGES A victim's voltage against the surface above or below it at each of the distances, V: what someone who
            %   stands there touches. The soil's potential is that from all other systems.
            %   result = self.touch_voltages(conductor, distances)
            result = earthline.internal.gateway('induced_touch_voltages', self, varargin{:});
        end
        function result = coating_stresses(self, varargin)
            %COATING_STRESSES Likewise against the soil at a buried conductor's own depth, V. At DC it is the shift of a pipe's
            %   potential against the soil, which is positive where current leaves the pipe.
            %   result = self.coating_stresses(conductor, distances)
            result = earthline.internal.gateway('induced_coating_stresses', self, varargin{:});
        end
        function result = holiday_current_densities(self, varargin)
            %HOLIDAY_CURRENT_DENSITIES The density in A/m2 of the current out of a round holiday of this area in m2, at each of the distances.
            %   result = self.holiday_current_densities(conductor, distances, area)
            result = earthline.internal.gateway('induced_holiday_current_densities', self, varargin{:});
        end
        function result = frequency(self, varargin)
            %FREQUENCY Its frequency, Hz.
            %   result = self.frequency()
            result = earthline.internal.gateway('induced_frequency', self, varargin{:});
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
            %SOIL_POTENTIAL The potential in V that leakage and earths raise in the soil, at a position, an x and a depth, m. On a
            %   map the first two are east and north.
            %   result = self.soil_potential(position, x, depth)
            result = earthline.internal.gateway('induced_soil_potential', self, varargin{:});
        end
        function result = share(self, varargin)
            %SHARE The share of this solution that the sources cause in one way: one of the Part constants. On a map the
            %   three shares add up to the whole.
            %   result = self.share(part)
            %   `part` is 'magnetic', 'electrostatic' or 'conductive'.
            result = earthline.internal.gateway('induced_share', self, varargin{:});
            result = earthline.Induced(result);
        end
        function result = estimated_error(self, varargin)
            %ESTIMATED_ERROR The error that the division of the routes leaves in a victim's voltage, as a share of that victim's
            %   peak.
            %   result = self.estimated_error()
            result = earthline.internal.gateway('induced_estimated_error', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The reasons why this solution may be off. Beside a straight source, the first call solves the same case
            %   on a map.
            %   result = self.caveats()
            result = earthline.internal.gateway('induced_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
