classdef Measure < earthline.internal.Handle
%MEASURE What an assessment reads in each case.
%
%   result = earthline.Measure.voltage(conductor)
%     The highest voltage anywhere on a conductor against remote earth, V.
%
%   result = earthline.Measure.voltage_to_soil(conductor)
%     The highest voltage anywhere on a conductor against the soil around or below it, V.
%
%   result = earthline.Measure.touch_voltage(conductor)
%     The highest voltage anywhere on a conductor against the surface above or below it, V.
%
%   result = earthline.Measure.holiday_current_density(conductor, area)
%     The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a
%     buried conductor.
%
%   result = earthline.Measure.voltage_between(a, b)
%     The highest voltage between two conductors of one victim, V.
%
%   result = earthline.Measure.current(conductor)
%     The highest current anywhere in a conductor, A.
%
%   result = earthline.Measure.discharge_current(conductor, distance, impedance)
%     The discharge current at a distance in m through an impedance, A.
%
%   result = earthline.Measure.defect_current_density(conductor, resistivity, area)
%     The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in
%     soil of this resistivity in ohm m.
%
%   result = earthline.Measure.noise(port, weighting)
%     The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts
%     twice. `weighting` is 'psophometric', 'c_message' or 'flat'.
%
%   result = self.within(from, to)
%     The same measure on one stretch alone: between two distances in m, or at one place if they are equal.
%     Noise and a discharge current have a place of their own.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Measure(varargin)
            self.own('', varargin);
        end
        function result = within(self, varargin)
            %WITHIN The same measure on one stretch alone: between two distances in m, or at one place if they are equal.
            %   Noise and a discharge current have a place of their own.
            %   result = self.within(from, to)
            result = earthline.internal.gateway('measure_within', self, varargin{:});
            result = earthline.Measure(result);
        end
    end
    methods (Static)
        function result = voltage(varargin)
            %VOLTAGE The highest voltage anywhere on a conductor against remote earth, V.
            %   result = earthline.Measure.voltage(conductor)
            result = earthline.internal.gateway('measure_new_voltage', varargin{:});
            result = earthline.Measure(result);
        end
        function result = voltage_to_soil(varargin)
            %VOLTAGE_TO_SOIL The highest voltage anywhere on a conductor against the soil around or below it, V.
            %   result = earthline.Measure.voltage_to_soil(conductor)
            result = earthline.internal.gateway('measure_new_voltage_to_soil', varargin{:});
            result = earthline.Measure(result);
        end
        function result = touch_voltage(varargin)
            %TOUCH_VOLTAGE The highest voltage anywhere on a conductor against the surface above or below it, V.
            %   result = earthline.Measure.touch_voltage(conductor)
            result = earthline.internal.gateway('measure_new_touch_voltage', varargin{:});
            result = earthline.Measure(result);
        end
        function result = holiday_current_density(varargin)
            %HOLIDAY_CURRENT_DENSITY The highest density in A/m2 of the current out of a round holiday of this area in m2, anywhere on a
            %   buried conductor.
            %   result = earthline.Measure.holiday_current_density(conductor, area)
            result = earthline.internal.gateway('measure_new_holiday_current_density', varargin{:});
            result = earthline.Measure(result);
        end
        function result = voltage_between(varargin)
            %VOLTAGE_BETWEEN The highest voltage between two conductors of one victim, V.
            %   result = earthline.Measure.voltage_between(a, b)
            result = earthline.internal.gateway('measure_new_voltage_between', varargin{:});
            result = earthline.Measure(result);
        end
        function result = current(varargin)
            %CURRENT The highest current anywhere in a conductor, A.
            %   result = earthline.Measure.current(conductor)
            result = earthline.internal.gateway('measure_new_current', varargin{:});
            result = earthline.Measure(result);
        end
        function result = discharge_current(varargin)
            %DISCHARGE_CURRENT The discharge current at a distance in m through an impedance, A.
            %   result = earthline.Measure.discharge_current(conductor, distance, impedance)
            result = earthline.internal.gateway('measure_new_discharge_current', varargin{:});
            result = earthline.Measure(result);
        end
        function result = defect_current_density(varargin)
            %DEFECT_CURRENT_DENSITY The AC density in A/m2 at a coating defect of this area in m2, where a pipe's voltage is highest, in
            %   soil of this resistivity in ohm m.
            %   result = earthline.Measure.defect_current_density(conductor, resistivity, area)
            result = earthline.internal.gateway('measure_new_defect_current_density', varargin{:});
            result = earthline.Measure(result);
        end
        function result = noise(varargin)
            %NOISE The weighted transverse noise at a port, V, as a measure. Against a limit on the noise EMF it counts
            %   twice.
            %   result = earthline.Measure.noise(port, weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            result = earthline.internal.gateway('measure_new_noise', varargin{:});
            result = earthline.Measure(result);
        end
    end
end
