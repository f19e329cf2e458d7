classdef Signal < earthline.internal.Handle
%SIGNAL The value of a source against time: in V for a voltage source, in A for a current source. It is 0 before
%   time 0.
%
%   result = earthline.Signal.stroke(stroke, peak)
%     The current of a short stroke of IEC 62305-1 with this crest in A, by one of the Stroke constants. The
%     time constants come from public transcriptions, not from the standard. `stroke` is 'first_positive',
%     'first_negative' or 'subsequent'.
%
%   result = earthline.Signal.step(amplitude)
%     A jump to `amplitude` at time 0.
%
%   result = earthline.Signal.ramp(amplitude, rise_time)
%     A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
%
%   result = earthline.Signal.double_exponential(amplitude, front, tail)
%     amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s.
%
%   result = earthline.Signal.heidler(peak, front, tail, steepness)
%     Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that
%     its crest is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
%
%   result = earthline.Signal.sampled(times, values)
%     Points in any order, with times in s, joined by straight lines. The signal is 0 before the first and
%     keeps the value of the last.
%
%   result = earthline.Signal.delayed(signal, delay)
%     The same signal, `delay` seconds later.
%
%   result = self.values(times)
%     The value at each of the times in s.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Signal(varargin)
            self.own('', varargin);
        end
        function result = values(self, varargin)
            %VALUES The value at each of the times in s.
            %   result = self.values(times)
            result = earthline.internal.gateway('signal_values', self, varargin{:});
        end
    end
    methods (Static)
        function result = stroke(varargin)
            %STROKE The current of a short stroke of IEC 62305-1 with this crest in A, by one of the Stroke constants. The
            %   time constants come from public transcriptions, not from the standard.
            %   result = earthline.Signal.stroke(stroke, peak)
            %   `stroke` is 'first_positive', 'first_negative' or 'subsequent'.
            result = earthline.internal.gateway('signal_new_stroke', varargin{:});
            result = earthline.Signal(result);
        end
        function result = step(varargin)
            %STEP A jump to `amplitude` at time 0.
            %   result = earthline.Signal.step(amplitude)
            result = earthline.internal.gateway('signal_new_step', varargin{:});
            result = earthline.Signal(result);
        end
        function result = ramp(varargin)
            %RAMP A straight rise to `amplitude` in `rise_time` seconds. It then stays there.
            %   result = earthline.Signal.ramp(amplitude, rise_time)
            result = earthline.internal.gateway('signal_new_ramp', varargin{:});
            result = earthline.Signal(result);
        end
        function result = double_exponential(varargin)
            %DOUBLE_EXPONENTIAL amplitude (exp(-t / tail) - exp(-t / front)), with both time constants in s.
            %   result = earthline.Signal.double_exponential(amplitude, front, tail)
            result = earthline.internal.gateway('signal_new_double_exponential', varargin{:});
            result = earthline.Signal(result);
        end
        function result = heidler(varargin)
            %HEIDLER Heidler's lightning current x / (1 + x) exp(-t / tail), where x = (t / front)^steepness, scaled so that
            %   its crest is exactly `peak`. Both time constants are in s, and the steepness is from 1 to 100.
            %   result = earthline.Signal.heidler(peak, front, tail, steepness)
            result = earthline.internal.gateway('signal_new_heidler', varargin{:});
            result = earthline.Signal(result);
        end
        function result = sampled(varargin)
            %SAMPLED Points in any order, with times in s, joined by straight lines. The signal is 0 before the first and
            %   keeps the value of the last.
            %   result = earthline.Signal.sampled(times, values)
            result = earthline.internal.gateway('signal_new_sampled', varargin{:});
            result = earthline.Signal(result);
        end
        function result = delayed(varargin)
            %DELAYED The same signal, `delay` seconds later.
            %   result = earthline.Signal.delayed(signal, delay)
            result = earthline.internal.gateway('signal_new_delayed', varargin{:});
            result = earthline.Signal(result);
        end
    end
end
