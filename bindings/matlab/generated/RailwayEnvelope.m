classdef RailwayEnvelope < earthline.internal.Handle
%RAILWAYENVELOPE The highest and mean results of a run, over the snapshots that were solved.
%
%   result = earthline.RailwayEnvelope(railway, trains, train_positions, positions, [scales], [threads])
%     Solves the timetable of `Railway.run_timetable` and keeps only its envelope, with profiles at the
%     positions in m. `scales` may be []. A NaN or infinite entry of the timetable fails its snapshot alone.
%     `train_positions` is trains by m. `scales` is trains by m.
%
%   self.snapshot_status(index)
%     Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved.
%     Indexes count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.rail_potentials(track)
%     The highest rail potential of a track at each of the envelope's positions, V.
%
%   result = self.currents(track, role)
%     The highest current of a track's conductors in one Role at each position, A. `role` is 'contact',
%     'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   result = self.earth_currents()
%     The highest current in the earth at each position, A.
%
%   result = self.earth_currents_on(line)
%     The highest current in the earth under a named line at each position, A. The first line is "".
%
%   result = self.stray_current_densities(track)
%     The most DC that leaves a track's rails at each position, A/m.
%
%   result = self.failures()
%     The index of each snapshot that failed, in order. Indexes count from 1 here, so add 1 to any that the
%     text gives for the result.
%
%   result = self.positions()
%     The positions of its profiles, m.
%
%   [highest, mean] = self.stray_current()
%     The highest and the mean of all the DC that enters the earth, A.
%
%   [value, name] = self.extreme(which)
%     'highest_rail_potential' or one of the two ExtremeKind, and the name of its rail or train. `which` is
%     'highest_rail_potential', 'lowest_pantograph_voltage' or 'highest_pantograph_voltage'.
%
%   result = self.rail_potential_margin(limit)
%     Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
%
%   [highest_current, rms_current, highest_power] = self.loading(name)
%     A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
%
%   result = self.mean_losses()
%     The mean of the losses, W.
%
%   result = self.caveats()
%     The caveats of its states, each told once, and that snapshots failed.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RailwayEnvelope(varargin)
            self.own('railway_envelope_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function snapshot_status(self, varargin)
            %SNAPSHOT_STATUS Fails with the status and the text of a snapshot that failed, and succeeds for one that was solved.
            %   self.snapshot_status(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            earthline.internal.gateway('railway_envelope_snapshot_status', self, varargin{:});
        end
        function result = rail_potentials(self, varargin)
            %RAIL_POTENTIALS The highest rail potential of a track at each of the envelope's positions, V.
            %   result = self.rail_potentials(track)
            result = earthline.internal.gateway('railway_envelope_rail_potentials', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS The highest current of a track's conductors in one Role at each position, A.
            %   result = self.currents(track, role)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            result = earthline.internal.gateway('railway_envelope_currents', self, varargin{:});
        end
        function result = earth_currents(self, varargin)
            %EARTH_CURRENTS The highest current in the earth at each position, A.
            %   result = self.earth_currents()
            result = earthline.internal.gateway('railway_envelope_earth_currents', self, varargin{:});
        end
        function result = earth_currents_on(self, varargin)
            %EARTH_CURRENTS_ON The highest current in the earth under a named line at each position, A. The first line is "".
            %   result = self.earth_currents_on(line)
            result = earthline.internal.gateway('railway_envelope_earth_currents_on', self, varargin{:});
        end
        function result = stray_current_densities(self, varargin)
            %STRAY_CURRENT_DENSITIES The most DC that leaves a track's rails at each position, A/m.
            %   result = self.stray_current_densities(track)
            result = earthline.internal.gateway('railway_envelope_stray_current_densities', self, varargin{:});
        end
        function result = failures(self, varargin)
            %FAILURES The index of each snapshot that failed, in order.
            %   result = self.failures()
            %   Indexes count from 1 here, so add 1 to any that the text gives for the result.
            result = earthline.internal.gateway('railway_envelope_failures', self, varargin{:});
        end
        function result = positions(self, varargin)
            %POSITIONS The positions of its profiles, m.
            %   result = self.positions()
            result = earthline.internal.gateway('railway_envelope_positions', self, varargin{:});
        end
        function [highest, mean] = stray_current(self, varargin)
            %STRAY_CURRENT The highest and the mean of all the DC that enters the earth, A.
            %   [highest, mean] = self.stray_current()
            [highest, mean] = earthline.internal.gateway('railway_envelope_stray_current', self, varargin{:});
        end
        function [value, name] = extreme(self, varargin)
            %EXTREME 'highest_rail_potential' or one of the two ExtremeKind, and the name of its rail or train.
            %   [value, name] = self.extreme(which)
            %   `which` is 'highest_rail_potential', 'lowest_pantograph_voltage' or 'highest_pantograph_voltage'.
            [value, name] = earthline.internal.gateway('railway_envelope_extreme', self, varargin{:});
        end
        function result = rail_potential_margin(self, varargin)
            %RAIL_POTENTIAL_MARGIN Sets the highest rail potential beside a limit on a voltage. It fails if a snapshot failed.
            %   result = self.rail_potential_margin(limit)
            result = earthline.internal.gateway('railway_envelope_rail_potential_margin', self, varargin{:});
        end
        function [highest_current, rms_current, highest_power] = loading(self, varargin)
            %LOADING A substation's or a transformer's highest and RMS current in A, and its highest apparent power in VA.
            %   [highest_current, rms_current, highest_power] = self.loading(name)
            [highest_current, rms_current, highest_power] = earthline.internal.gateway('railway_envelope_loading', self, varargin{:});
        end
        function result = mean_losses(self, varargin)
            %MEAN_LOSSES The mean of the losses, W.
            %   result = self.mean_losses()
            result = earthline.internal.gateway('railway_envelope_mean_losses', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of its states, each told once, and that snapshots failed.
            %   result = self.caveats()
            result = earthline.internal.gateway('railway_envelope_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
