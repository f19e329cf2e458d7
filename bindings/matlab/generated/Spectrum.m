classdef Spectrum < earthline.internal.Handle
%SPECTRUM The RMS phasors of a current in A or a voltage in V, at up to 10,000 frequencies.
%
%   result = earthline.Spectrum(frequencies, values)
%     A spectrum from n frequencies in Hz and their values, in any order.
%
%   result = earthline.Spectrum.locomotive(frequency, current, content, highest_order)
%     The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each
%     odd order n. Miyashita measured a content of 1 to 3.
%
%   result = earthline.Spectrum.rectifier(frequency, voltage, pulses, highest_order)
%     The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz.
%
%   result = earthline.Spectrum.filtered(spectrum, filter, beyond)
%     What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the
%     impedance of its transformer and the line.
%
%   result = self.frequencies()
%     The frequencies in rising order, Hz.
%
%   result = self.values()
%     The value at each frequency.
%
%   result = self.weighted(weighting)
%     The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
%     equivalent disturbing current for a cable. `weighting` is 'psophometric', 'c_message' or 'flat'.
%
%   result = self.weighted_for_open_wires(weighting)
%     The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for
%     C-message. `weighting` is 'psophometric', 'c_message' or 'flat'.
%
%   result = self.weighting_caveats(weighting)
%     The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
%     `weighting` is 'psophometric', 'c_message' or 'flat'.
%
%   result = self.shares(weighting)
%     Each harmonic's share of the weighted power. `weighting` is 'psophometric', 'c_message' or 'flat'.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Spectrum(varargin)
            self.own('spectrum_new', varargin);
        end
        function result = frequencies(self, varargin)
            %FREQUENCIES The frequencies in rising order, Hz.
            %   result = self.frequencies()
            result = earthline.internal.gateway('spectrum_frequencies', self, varargin{:});
        end
        function result = values(self, varargin)
            %VALUES The value at each frequency.
            %   result = self.values()
            result = earthline.internal.gateway('spectrum_values', self, varargin{:});
        end
        function result = weighted(self, varargin)
            %WEIGHTED The root of the sum of the squares of the weighted harmonics: the equivalent disturbing voltage, or the
            %   equivalent disturbing current for a cable.
            %   result = self.weighted(weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            result = earthline.internal.gateway('spectrum_weighted', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('spectrum_weighting_caveats', self, varargin{1}))));
        end
        function result = weighted_for_open_wires(self, varargin)
            %WEIGHTED_FOR_OPEN_WIRES The same for open wires: each harmonic also counts by its frequency over 800 Hz, or over 1 kHz for
            %   C-message.
            %   result = self.weighted_for_open_wires(weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            result = earthline.internal.gateway('spectrum_weighted_for_open_wires', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('spectrum_weighting_caveats', self, varargin{1}))));
        end
        function result = weighting_caveats(self, varargin)
            %WEIGHTING_CAVEATS The caveat of its weighted values, if harmonics above the weighting's last point add over 5 %.
            %   result = self.weighting_caveats(weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            result = earthline.internal.gateway('spectrum_weighting_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = shares(self, varargin)
            %SHARES Each harmonic's share of the weighted power.
            %   result = self.shares(weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            result = earthline.internal.gateway('spectrum_shares', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('spectrum_weighting_caveats', self, varargin{1}))));
        end
    end
    methods (Static)
        function result = locomotive(varargin)
            %LOCOMOTIVE The current of a rectifier locomotive: the fundamental in Hz and A, and `content / n^2` of it at each
            %   odd order n. Miyashita measured a content of 1 to 3.
            %   result = earthline.Spectrum.locomotive(frequency, current, content, highest_order)
            result = earthline.internal.gateway('spectrum_new_locomotive', varargin{:});
            result = earthline.Spectrum(result);
        end
        function result = rectifier(varargin)
            %RECTIFIER The ripple of an ideal rectifier with this mean voltage, fed at `frequency` in Hz.
            %   result = earthline.Spectrum.rectifier(frequency, voltage, pulses, highest_order)
            result = earthline.internal.gateway('spectrum_new_rectifier', varargin{:});
            result = earthline.Spectrum(result);
        end
        function result = filtered(varargin)
            %FILTERED What reaches the line of a train's current, when `filter` shunts its rectifier and `beyond` is the
            %   impedance of its transformer and the line.
            %   result = earthline.Spectrum.filtered(spectrum, filter, beyond)
            result = earthline.internal.gateway('spectrum_new_filtered', varargin{:});
            result = earthline.Spectrum(result);
        end
    end
end
