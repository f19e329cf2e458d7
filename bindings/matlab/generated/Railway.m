classdef Railway < earthline.internal.Handle
%RAILWAY A checked railway, factored at its own frequency.
%
%   result = earthline.Railway(builder)
%     Checks the railway, builds its circuit and factors it. The builder is left as it was.
%
%   result = self.frequency()
%     The frequency that it is fed at, Hz.
%
%   result = self.circuit()
%     The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
%
%   result = self.solve(snapshot)
%     The steady state with a snapshot's trains and faults on the line.
%
%   result = self.loop_impedances(track, positions, [threads])
%     The impedance in ohm that a train sees at each of the positions in m, with that of the substations.
%
%   result = self.fault_currents(fault, positions, [threads])
%     The current in A of a fault that is moved to each of the positions in m.
%
%   result = self.impedance_sweep(track, position, frequencies, [threads])
%     The impedance in ohm that a train at one position in m sees at each of the frequencies in Hz.
%
%   result = self.resonances(track, position, frequencies, [threads])
%     The frequency in Hz of each peak of that impedance that shows among n frequencies. There are never more
%     than half as many peaks.
%
%   result = self.rail_factor(track, rail_current)
%     The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
%
%   result = self.reduction_factor(snapshot, from, to)
%     The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct
%     feeding.
%
%   result = self.caveats()
%     The reasons why any result at its own frequency may be off. Every state and envelope repeats them.
%
%   result = self.caveats_at(frequencies)
%     The same at the frequencies in Hz, such as those of a sweep. Each doubt is told once.
%
%   result = self.switched(open, close)
%     The same railway with n switches opened and n closed. A name may also be that of a substation, an
%     autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is
%     then dead.
%
%   result = self.operate(timetable, [threads])
%     Runs a timetable. The first step that cannot be solved ends the run, and the message names its time.
%
%   result = self.run(snapshots, [threads])
%     Solves snapshots. One that fails keeps its error while the rest finish.
%
%   result = self.run_timetable(trains, train_positions, [scales], [threads])
%     Solves a timetable of n snapshots. `train_positions` in m has a row for each train and fault of
%     `trains`, in the order that they were added, and a column for each snapshot. `scales` is [] or has that
%     shape too. It multiplies each current, power or admittance, and 0 takes a train off the line. A NaN or
%     infinite entry fails its snapshot alone. `train_positions` is trains by m. `scales` is trains by m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Railway(varargin)
            self.own('railway_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = frequency(self, varargin)
            %FREQUENCY The frequency that it is fed at, Hz.
            %   result = self.frequency()
            result = earthline.internal.gateway('railway_frequency', self, varargin{:});
        end
        function result = circuit(self, varargin)
            %CIRCUIT The circuit with no train on it. A track "up" has the conductors "up contact", "up left rail" and so on.
            %   result = self.circuit()
            result = earthline.internal.gateway('railway_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
        function result = solve(self, varargin)
            %SOLVE The steady state with a snapshot's trains and faults on the line.
            %   result = self.solve(snapshot)
            result = earthline.internal.gateway('railway_solve', self, varargin{:});
            result = earthline.RailwayState(result);
        end
        function result = loop_impedances(self, varargin)
            %LOOP_IMPEDANCES The impedance in ohm that a train sees at each of the positions in m, with that of the substations.
            %   result = self.loop_impedances(track, positions, [threads])
            result = earthline.internal.gateway('railway_loop_impedances', self, varargin{:});
        end
        function result = fault_currents(self, varargin)
            %FAULT_CURRENTS The current in A of a fault that is moved to each of the positions in m.
            %   result = self.fault_currents(fault, positions, [threads])
            result = earthline.internal.gateway('railway_fault_currents', self, varargin{:});
        end
        function result = impedance_sweep(self, varargin)
            %IMPEDANCE_SWEEP The impedance in ohm that a train at one position in m sees at each of the frequencies in Hz.
            %   result = self.impedance_sweep(track, position, frequencies, [threads])
            result = earthline.internal.gateway('railway_impedance_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('railway_caveats_at', self, varargin{3}))));
        end
        function result = resonances(self, varargin)
            %RESONANCES The frequency in Hz of each peak of that impedance that shows among n frequencies. There are never more
            %   than half as many peaks.
            %   result = self.resonances(track, position, frequencies, [threads])
            result = earthline.internal.gateway('railway_resonances', self, varargin{:});
        end
        function result = rail_factor(self, varargin)
            %RAIL_FACTOR The rail factor k of one track's catenary. A rail with a measured table is read at `rail_current` in A.
            %   result = self.rail_factor(track, rail_current)
            result = earthline.internal.gateway('railway_rail_factor', self, varargin{:});
        end
        function result = reduction_factor(self, varargin)
            %REDUCTION_FACTOR The reduction factor k' between two positions in m: a snapshot's ampere-kilometres over those of direct
            %   feeding.
            %   result = self.reduction_factor(snapshot, from, to)
            result = earthline.internal.gateway('railway_reduction_factor', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The reasons why any result at its own frequency may be off. Every state and envelope repeats them.
            %   result = self.caveats()
            result = earthline.internal.gateway('railway_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = caveats_at(self, varargin)
            %CAVEATS_AT The same at the frequencies in Hz, such as those of a sweep. Each doubt is told once.
            %   result = self.caveats_at(frequencies)
            result = earthline.internal.gateway('railway_caveats_at', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = switched(self, varargin)
            %SWITCHED The same railway with n switches opened and n closed. A name may also be that of a substation, an
            %   autotransformer or a voltage limiter, which opening takes out of service. A section with no supply is
            %   then dead.
            %   result = self.switched(open, close)
            result = earthline.internal.gateway('railway_switched', self, varargin{:});
            result = earthline.Railway(result);
        end
        function result = operate(self, varargin)
            %OPERATE Runs a timetable. The first step that cannot be solved ends the run, and the message names its time.
            %   result = self.operate(timetable, [threads])
            result = earthline.internal.gateway('railway_operate', self, varargin{:});
            result = earthline.RailwayOperation(result);
        end
        function result = run(self, varargin)
            %RUN Solves snapshots. One that fails keeps its error while the rest finish.
            %   result = self.run(snapshots, [threads])
            result = earthline.internal.gateway('railway_run', self, varargin{:});
            result = earthline.RailwayStates(result);
        end
        function result = run_timetable(self, varargin)
            %RUN_TIMETABLE Solves a timetable of n snapshots. `train_positions` in m has a row for each train and fault of
            %   `trains`, in the order that they were added, and a column for each snapshot. `scales` is [] or has that
            %   shape too. It multiplies each current, power or admittance, and 0 takes a train off the line. A NaN or
            %   infinite entry fails its snapshot alone.
            %   result = self.run_timetable(trains, train_positions, [scales], [threads])
            %   `train_positions` is trains by m.
            %   `scales` is trains by m.
            result = earthline.internal.gateway('railway_run_timetable', self, varargin{:});
            result = earthline.RailwayStates(result);
        end
    end
end
