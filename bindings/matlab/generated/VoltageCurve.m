classdef VoltageCurve < earthline.internal.Handle
%VOLTAGECURVE The voltage that may last for each duration. Between two points the lower voltage applies.
%
%   result = earthline.VoltageCurve(name, durations, voltages)
%     The caller's own curve: n durations in s and voltages in V, in any order. A duration of INFINITY gives
%     the voltage that may last for ever.
%
%   result = earthline.VoltageCurve.en_50122_ac()
%     EN 50122-1:2011's touch voltages on AC railways, from a public transcription.
%
%   result = earthline.VoltageCurve.en_50122_dc()
%     EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription.
%
%   result = self.points()
%     The curve's points in order of duration: a duration in s and a voltage in V, for each in turn. The
%     result is n by 2.
%
%   result = self.at(duration)
%     The limit on a voltage that lasts for `duration`, s. INFINITY means for ever.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = VoltageCurve(varargin)
            self.own('voltage_curve_new', varargin);
        end
        function result = points(self, varargin)
            %POINTS The curve's points in order of duration: a duration in s and a voltage in V, for each in turn.
            %   result = self.points()
            %   The result is n by 2.
            result = earthline.internal.gateway('voltage_curve_points', self, varargin{:});
        end
        function result = at(self, varargin)
            %AT The limit on a voltage that lasts for `duration`, s. INFINITY means for ever.
            %   result = self.at(duration)
            result = earthline.internal.gateway('voltage_curve_at', self, varargin{:});
            result = earthline.Limit(result);
        end
    end
    methods (Static)
        function result = en_50122_ac(varargin)
            %EN_50122_AC EN 50122-1:2011's touch voltages on AC railways, from a public transcription.
            %   result = earthline.VoltageCurve.en_50122_ac()
            result = earthline.internal.gateway('voltage_curve_new_en_50122_ac', varargin{:});
            result = earthline.VoltageCurve(result);
        end
        function result = en_50122_dc(varargin)
            %EN_50122_DC EN 50122-1:2011's long-term touch voltages on DC railways, from a public transcription.
            %   result = earthline.VoltageCurve.en_50122_dc()
            result = earthline.internal.gateway('voltage_curve_new_en_50122_dc', varargin{:});
            result = earthline.VoltageCurve(result);
        end
    end
end
