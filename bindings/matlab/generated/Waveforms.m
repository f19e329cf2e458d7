classdef Waveforms < earthline.internal.Handle
%WAVEFORMS The result of a transient.
%
%   result = self.times()
%     The time of each sample, s.
%
%   result = self.is_settled()
%     true if every waveform met the study's tolerance, or else false. One that jumps, or is too fast for the
%     resolution, may not; `Waveforms.uncertainty` then tells by how much.
%
%   result = self.caveats()
%     Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a
%     line's model outside its band. An ordinary study has none.
%
%   result = self.values(kind, index)
%     One waveform's value at each time. `kind` is one of the Waveform constants. `kind` is 'reading',
%     'limiter_voltage' or 'limiter_current'. Indexes count from 1 here, so add 1 to any that the text gives
%     for `index`.
%
%   [peak, time] = self.peak(kind, index)
%     One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between
%     the samples too. `kind` is 'reading', 'limiter_voltage' or 'limiter_current'. Indexes count from 1 here,
%     so add 1 to any that the text gives for `index`.
%
%   result = self.uncertainty(kind, index)
%     An estimate of one waveform's largest error: twice the most that a value or the peak changed when the
%     internal step was last halved. If it is too large, ask for a finer resolution. `kind` is 'reading',
%     'limiter_voltage' or 'limiter_current'. Indexes count from 1 here, so add 1 to any that the text gives
%     for `index`.
%
%   result = self.limiter_energy(index)
%     The energy that a limiter has absorbed by the last sample, J. Indexes count from 1 here, so add 1 to any
%     that the text gives for `index`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Waveforms(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = times(self, varargin)
            %TIMES The time of each sample, s.
            %   result = self.times()
            result = earthline.internal.gateway('waveforms_times', self, varargin{:});
        end
        function result = is_settled(self, varargin)
            %IS_SETTLED true if every waveform met the study's tolerance, or else false. One that jumps, or is too fast for the
            %   resolution, may not; `Waveforms.uncertainty` then tells by how much.
            %   result = self.is_settled()
            result = earthline.internal.gateway('waveforms_is_settled', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the waveforms may be off: a tolerance that was missed, a front that could not be followed, or a
            %   line's model outside its band. An ordinary study has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('waveforms_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = values(self, varargin)
            %VALUES One waveform's value at each time. `kind` is one of the Waveform constants.
            %   result = self.values(kind, index)
            %   `kind` is 'reading', 'limiter_voltage' or 'limiter_current'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('waveforms_values', self, varargin{:});
        end
        function [peak, time] = peak(self, varargin)
            %PEAK One waveform's value of the greatest magnitude, with its sign, and its time in s. It is sought between
            %   the samples too.
            %   [peak, time] = self.peak(kind, index)
            %   `kind` is 'reading', 'limiter_voltage' or 'limiter_current'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            [peak, time] = earthline.internal.gateway('waveforms_peak', self, varargin{:});
        end
        function result = uncertainty(self, varargin)
            %UNCERTAINTY An estimate of one waveform's largest error: twice the most that a value or the peak changed when the
            %   internal step was last halved. If it is too large, ask for a finer resolution.
            %   result = self.uncertainty(kind, index)
            %   `kind` is 'reading', 'limiter_voltage' or 'limiter_current'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('waveforms_uncertainty', self, varargin{:});
        end
        function result = limiter_energy(self, varargin)
            %LIMITER_ENERGY The energy that a limiter has absorbed by the last sample, J.
            %   result = self.limiter_energy(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('waveforms_limiter_energy', self, varargin{:});
        end
    end
end
