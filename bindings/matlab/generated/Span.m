classdef Span < earthline.internal.Handle
%SPAN One span of a signal wire beside a ground wire, as a two-port between the signal wire and earth.
%
%   result = earthline.Span.from_modes(modes, length, sending, receiving)
%     A lossless span, `length` m long, with the ground wire's footing at each end.
%
%   result = earthline.Span.from_tower(tower, phase, length, sending, receiving)
%     A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire,
%     and its other phases carry no current or charge.
%
%   result = self.sweep(frequencies, [threads])
%     The image parameters at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
%
%   result = self.stop_bands(low, high, threshold, [threads])
%     The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A
%     threshold of 0 gives the stop bands of a lossless span. A span with losses needs a threshold above their
%     floor.
%
%   result = self.caveats(frequencies)
%     Why the parameters at the frequencies in Hz may be off.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Span(varargin)
            self.own('', varargin);
        end
        function result = sweep(self, varargin)
            %SWEEP The image parameters at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
            %   result = self.sweep(frequencies, [threads])
            result = earthline.internal.gateway('span_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('span_caveats', self, varargin{1}))));
        end
        function result = stop_bands(self, varargin)
            %STOP_BANDS The bands between `low` and `high` Hz in which the image attenuation is above `threshold` dB. A
            %   threshold of 0 gives the stop bands of a lossless span. A span with losses needs a threshold above their
            %   floor.
            %   result = self.stop_bands(low, high, threshold, [threads])
            result = earthline.internal.gateway('span_stop_bands', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the parameters at the frequencies in Hz may be off.
            %   result = self.caveats(frequencies)
            result = earthline.internal.gateway('span_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
    methods (Static)
        function result = from_modes(varargin)
            %FROM_MODES A lossless span, `length` m long, with the ground wire's footing at each end.
            %   result = earthline.Span.from_modes(modes, length, sending, receiving)
            result = earthline.internal.gateway('span_new_from_modes', varargin{:});
            result = earthline.Span(result);
        end
        function result = from_tower(varargin)
            %FROM_TOWER A span of one phase of a tower, with all its losses. The tower's earthed wires act as one ground wire,
            %   and its other phases carry no current or charge.
            %   result = earthline.Span.from_tower(tower, phase, length, sending, receiving)
            result = earthline.internal.gateway('span_new_from_tower', varargin{:});
            result = earthline.Span(result);
        end
    end
end
