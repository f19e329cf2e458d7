classdef Impedance < earthline.internal.Handle
%IMPEDANCE A passive impedance: in ohm for a lumped element, in ohm/m for a conductor.
%
%   result = earthline.Impedance.fixed(resistance, reactance)
%     The same resistance and reactance at every frequency. With a reactance it has no waveform.
%
%   result = earthline.Impedance.inductance(inductance)
%     An inductance, H.
%
%   result = earthline.Impedance.capacitance(capacitance)
%     A capacitance, F. It is open at DC.
%
%   result = earthline.Impedance.table(frequencies, impedances)
%     Any function of frequency, as n points in any order that are joined by straight lines. A frequency
%     outside them is an error. It has no waveform.
%
%   result = earthline.Impedance.series(first, second)
%     Two impedances in series.
%
%   result = earthline.Impedance.parallel(first, second)
%     Two impedances in parallel.
%
%   result = earthline.Impedance.tuned_filter(frequency, capacitance, quality)
%     A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of
%     reactance to resistance.
%
%   result = self.at(frequency)
%     The value at a frequency, Hz.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Impedance(varargin)
            self.own('', varargin);
        end
        function result = at(self, varargin)
            %AT The value at a frequency, Hz.
            %   result = self.at(frequency)
            result = earthline.internal.gateway('impedance_at', self, varargin{:});
        end
    end
    methods (Static)
        function result = fixed(varargin)
            %FIXED The same resistance and reactance at every frequency. With a reactance it has no waveform.
            %   result = earthline.Impedance.fixed(resistance, reactance)
            result = earthline.internal.gateway('impedance_new_fixed', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = inductance(varargin)
            %INDUCTANCE An inductance, H.
            %   result = earthline.Impedance.inductance(inductance)
            result = earthline.internal.gateway('impedance_new_inductance', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = capacitance(varargin)
            %CAPACITANCE A capacitance, F. It is open at DC.
            %   result = earthline.Impedance.capacitance(capacitance)
            result = earthline.internal.gateway('impedance_new_capacitance', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = table(varargin)
            %TABLE Any function of frequency, as n points in any order that are joined by straight lines. A frequency
            %   outside them is an error. It has no waveform.
            %   result = earthline.Impedance.table(frequencies, impedances)
            result = earthline.internal.gateway('impedance_new_table', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = series(varargin)
            %SERIES Two impedances in series.
            %   result = earthline.Impedance.series(first, second)
            result = earthline.internal.gateway('impedance_new_series', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = parallel(varargin)
            %PARALLEL Two impedances in parallel.
            %   result = earthline.Impedance.parallel(first, second)
            result = earthline.internal.gateway('impedance_new_parallel', varargin{:});
            result = earthline.Impedance(result);
        end
        function result = tuned_filter(varargin)
            %TUNED_FILTER A series resonant branch tuned to `frequency` in Hz, with this capacitance in F and this ratio of
            %   reactance to resistance.
            %   result = earthline.Impedance.tuned_filter(frequency, capacitance, quality)
            result = earthline.internal.gateway('impedance_new_tuned_filter', varargin{:});
            result = earthline.Impedance(result);
        end
    end
end
