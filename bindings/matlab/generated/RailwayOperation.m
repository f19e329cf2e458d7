classdef RailwayOperation < earthline.internal.Handle
%RAILWAYOPERATION What happened while a timetable ran.
%
%   result = self.envelope()
%     Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its
%     step.
%
%   result = self.caveats()
%     The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and
%     the envelope's.
%
%   result = self.energy(name, kind)
%     One Energy of a train or a part of the railway, J. `kind` is 'drawn', 'returned', 'regenerated',
%     'burnt', 'traction', 'braking', 'resistance' or 'lost'.
%
%   result = self.total_energy(kind)
%     One Energy of all trains together, J. 'lost' gives all the railway's losses. `kind` is 'drawn',
%     'returned', 'regenerated', 'burnt', 'traction', 'braking', 'resistance' or 'lost'.
%
%   result = self.arrivals(train)
%     When a driven train reached each of its stops and its end, s.
%
%   result = self.delays(train)
%     How much later each of those was than with all the power that the train asks for, s.
%
%   result = self.trace(train, quantity)
%     One Trace of a train in each step that it spends on the railway. `quantity` is 'time', 'position',
%     'speed', 'voltage' or 'power'.
%
%   result = self.mean_useful_voltage(train)
%     The mean of a train's pantograph voltage over the steps in which it motors, V.
%
%   result = self.mean_pantograph_voltage()
%     The mean pantograph voltage of all trains in all steps, V.
%
%   result = self.rms_current(name, window)
%     The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many
%     seconds, A.
%
%   [value, name] = self.lasting_rail_potential(duration)
%     The highest rail potential that one place keeps for `duration` seconds, and the name of its track or
%     rail.
%
%   result = self.rail_potential_margin(curve)
%     Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of
%     its limit.
%
%   result = self.rail_potential_caveats(curve)
%     Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails
%     pass them.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RailwayOperation(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = envelope(self, varargin)
            %ENVELOPE Its extremes and profiles, such as the lowest pantograph voltage. A snapshot's index is that of its
            %   step.
            %   result = self.envelope()
            result = earthline.internal.gateway('railway_operation_envelope', self, varargin{:});
            result = earthline.RailwayEnvelope(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS The trains that met a stretch with no supply, or had not arrived by the end, a step of over 10 s, and
            %   the envelope's.
            %   result = self.caveats()
            result = earthline.internal.gateway('railway_operation_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = energy(self, varargin)
            %ENERGY One Energy of a train or a part of the railway, J.
            %   result = self.energy(name, kind)
            %   `kind` is 'drawn', 'returned', 'regenerated', 'burnt', 'traction', 'braking', 'resistance' or 'lost'.
            result = earthline.internal.gateway('railway_operation_energy', self, varargin{:});
        end
        function result = total_energy(self, varargin)
            %TOTAL_ENERGY One Energy of all trains together, J. 'lost' gives all the railway's losses.
            %   result = self.total_energy(kind)
            %   `kind` is 'drawn', 'returned', 'regenerated', 'burnt', 'traction', 'braking', 'resistance' or 'lost'.
            result = earthline.internal.gateway('railway_operation_total_energy', self, varargin{:});
        end
        function result = arrivals(self, varargin)
            %ARRIVALS When a driven train reached each of its stops and its end, s.
            %   result = self.arrivals(train)
            result = earthline.internal.gateway('railway_operation_arrivals', self, varargin{:});
        end
        function result = delays(self, varargin)
            %DELAYS How much later each of those was than with all the power that the train asks for, s.
            %   result = self.delays(train)
            result = earthline.internal.gateway('railway_operation_delays', self, varargin{:});
        end
        function result = trace(self, varargin)
            %TRACE One Trace of a train in each step that it spends on the railway.
            %   result = self.trace(train, quantity)
            %   `quantity` is 'time', 'position', 'speed', 'voltage' or 'power'.
            result = earthline.internal.gateway('railway_operation_trace', self, varargin{:});
        end
        function result = mean_useful_voltage(self, varargin)
            %MEAN_USEFUL_VOLTAGE The mean of a train's pantograph voltage over the steps in which it motors, V.
            %   result = self.mean_useful_voltage(train)
            result = earthline.internal.gateway('railway_operation_mean_useful_voltage', self, varargin{:});
        end
        function result = mean_pantograph_voltage(self, varargin)
            %MEAN_PANTOGRAPH_VOLTAGE The mean pantograph voltage of all trains in all steps, V.
            %   result = self.mean_pantograph_voltage()
            result = earthline.internal.gateway('railway_operation_mean_pantograph_voltage', self, varargin{:});
        end
        function result = rms_current(self, varargin)
            %RMS_CURRENT The highest RMS current of a substation, a transformer or a voltage limiter over any window of this many
            %   seconds, A.
            %   result = self.rms_current(name, window)
            result = earthline.internal.gateway('railway_operation_rms_current', self, varargin{:});
        end
        function [value, name] = lasting_rail_potential(self, varargin)
            %LASTING_RAIL_POTENTIAL The highest rail potential that one place keeps for `duration` seconds, and the name of its track or
            %   rail.
            %   [value, name] = self.lasting_rail_potential(duration)
            [value, name] = earthline.internal.gateway('railway_operation_lasting_rail_potential', self, varargin{:});
        end
        function result = rail_potential_margin(self, varargin)
            %RAIL_POTENTIAL_MARGIN Sets the lasting rail potential of every duration beside a curve, and gives the one that uses most of
            %   its limit.
            %   result = self.rail_potential_margin(curve)
            result = earthline.internal.gateway('railway_operation_rail_potential_margin', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('railway_operation_rail_potential_caveats', self, varargin{1}))));
        end
        function result = rail_potential_caveats(self, varargin)
            %RAIL_POTENTIAL_CAVEATS Why that margin may be too kind: the period ends before the curve's lower limits begin, and the rails
            %   pass them.
            %   result = self.rail_potential_caveats(curve)
            result = earthline.internal.gateway('railway_operation_rail_potential_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
