classdef RailwayState < earthline.internal.Handle
%RAILWAYSTATE A railway with its trains and faults, solved at one frequency. Where a value steps, a reading gives the
%   side of the higher positions.
%
%   result = self.frequency()
%     Its frequency, Hz.
%
%   result = self.harmonic(frequency)
%     The state at one frequency of the trains' spectra, Hz.
%
%   result = self.loading(name)
%     What the train, fault, substation or transformer of this name carries. A train's voltage is its
%     pantograph's.
%
%   result = self.booster_efficiency(name)
%     A booster's efficiency m: its secondary over its primary current.
%
%   result = self.losses()
%     The loss in the conductors, the earth, the transformers and the substations, W.
%
%   result = self.voltages(track, role, positions)
%     The mean voltage in V of a track's conductors in one Role at the positions in m. 'rail' gives the rail
%     potential. `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire',
%     'earth_wire' or 'rail'.
%
%   result = self.currents(track, role, positions)
%     The current in A towards higher positions in all of those conductors. `role` is 'contact', 'messenger',
%     'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   result = self.earth_currents(positions)
%     The current in A towards higher positions in the earth, at the positions in m.
%
%   result = self.earth_currents_on(line, positions)
%     The current in A in the earth under a named line, at the positions in m. The first line is "".
%
%   result = self.lineside_voltages(wire, positions)
%     A lineside wire's voltage in V at the positions in m.
%
%   result = self.stray_current_densities(track, positions)
%     The DC in A/m that leaves a track's rails for the earth, at the positions in m.
%
%   result = self.stray_current()
%     All the DC that enters the earth, A.
%
%   result = self.ampere_kilometres(from, to)
%     The integral between two positions in m of the current that all conductors together carry, A km.
%
%   result = self.ampere_kilometres_on(line, from, to)
%     The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
%
%   [value, name] = self.highest_rail_potential()
%     The largest potential of any one rail anywhere on the railway, and that rail's name.
%
%   result = self.rail_potential_margin(limit)
%     Sets the highest rail potential beside a limit on a voltage.
%
%   result = self.solution()
%     The solution of the circuit, to read any one conductor or element by its name.
%
%   result = self.circuit()
%     The circuit with the trains and faults as elements, which gives this state at this state's frequency.
%
%   result = self.caveats()
%     The railway's caveats at its frequency, and the boosters that the fundamental saturates.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RailwayState(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = frequency(self, varargin)
            %FREQUENCY Its frequency, Hz.
            %   result = self.frequency()
            result = earthline.internal.gateway('railway_state_frequency', self, varargin{:});
        end
        function result = harmonic(self, varargin)
            %HARMONIC The state at one frequency of the trains' spectra, Hz.
            %   result = self.harmonic(frequency)
            result = earthline.internal.gateway('railway_state_harmonic', self, varargin{:});
            result = earthline.RailwayState(result);
        end
        function result = loading(self, varargin)
            %LOADING What the train, fault, substation or transformer of this name carries. A train's voltage is its
            %   pantograph's.
            %   result = self.loading(name)
            result = earthline.internal.gateway('railway_state_loading', self, varargin{:});
        end
        function result = booster_efficiency(self, varargin)
            %BOOSTER_EFFICIENCY A booster's efficiency m: its secondary over its primary current.
            %   result = self.booster_efficiency(name)
            result = earthline.internal.gateway('railway_state_booster_efficiency', self, varargin{:});
        end
        function result = losses(self, varargin)
            %LOSSES The loss in the conductors, the earth, the transformers and the substations, W.
            %   result = self.losses()
            result = earthline.internal.gateway('railway_state_losses', self, varargin{:});
        end
        function result = voltages(self, varargin)
            %VOLTAGES The mean voltage in V of a track's conductors in one Role at the positions in m. 'rail' gives the rail
            %   potential.
            %   result = self.voltages(track, role, positions)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            result = earthline.internal.gateway('railway_state_voltages', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS The current in A towards higher positions in all of those conductors.
            %   result = self.currents(track, role, positions)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            result = earthline.internal.gateway('railway_state_currents', self, varargin{:});
        end
        function result = earth_currents(self, varargin)
            %EARTH_CURRENTS The current in A towards higher positions in the earth, at the positions in m.
            %   result = self.earth_currents(positions)
            result = earthline.internal.gateway('railway_state_earth_currents', self, varargin{:});
        end
        function result = earth_currents_on(self, varargin)
            %EARTH_CURRENTS_ON The current in A in the earth under a named line, at the positions in m. The first line is "".
            %   result = self.earth_currents_on(line, positions)
            result = earthline.internal.gateway('railway_state_earth_currents_on', self, varargin{:});
        end
        function result = lineside_voltages(self, varargin)
            %LINESIDE_VOLTAGES A lineside wire's voltage in V at the positions in m.
            %   result = self.lineside_voltages(wire, positions)
            result = earthline.internal.gateway('railway_state_lineside_voltages', self, varargin{:});
        end
        function result = stray_current_densities(self, varargin)
            %STRAY_CURRENT_DENSITIES The DC in A/m that leaves a track's rails for the earth, at the positions in m.
            %   result = self.stray_current_densities(track, positions)
            result = earthline.internal.gateway('railway_state_stray_current_densities', self, varargin{:});
        end
        function result = stray_current(self, varargin)
            %STRAY_CURRENT All the DC that enters the earth, A.
            %   result = self.stray_current()
            result = earthline.internal.gateway('railway_state_stray_current', self, varargin{:});
        end
        function result = ampere_kilometres(self, varargin)
            %AMPERE_KILOMETRES The integral between two positions in m of the current that all conductors together carry, A km.
            %   result = self.ampere_kilometres(from, to)
            result = earthline.internal.gateway('railway_state_ampere_kilometres', self, varargin{:});
        end
        function result = ampere_kilometres_on(self, varargin)
            %AMPERE_KILOMETRES_ON The ampere-kilometres of a named line between two positions in m, A km. The first line is "".
            %   result = self.ampere_kilometres_on(line, from, to)
            result = earthline.internal.gateway('railway_state_ampere_kilometres_on', self, varargin{:});
        end
        function [value, name] = highest_rail_potential(self, varargin)
            %HIGHEST_RAIL_POTENTIAL The largest potential of any one rail anywhere on the railway, and that rail's name.
            %   [value, name] = self.highest_rail_potential()
            [value, name] = earthline.internal.gateway('railway_state_highest_rail_potential', self, varargin{:});
        end
        function result = rail_potential_margin(self, varargin)
            %RAIL_POTENTIAL_MARGIN Sets the highest rail potential beside a limit on a voltage.
            %   result = self.rail_potential_margin(limit)
            result = earthline.internal.gateway('railway_state_rail_potential_margin', self, varargin{:});
        end
        function result = solution(self, varargin)
            %SOLUTION The solution of the circuit, to read any one conductor or element by its name.
            %   result = self.solution()
            result = earthline.internal.gateway('railway_state_solution', self, varargin{:});
            result = earthline.Solution(result);
        end
        function result = circuit(self, varargin)
            %CIRCUIT The circuit with the trains and faults as elements, which gives this state at this state's frequency.
            %   result = self.circuit()
            result = earthline.internal.gateway('railway_state_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS The railway's caveats at its frequency, and the boosters that the fundamental saturates.
            %   result = self.caveats()
            result = earthline.internal.gateway('railway_state_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
