classdef Channel < earthline.internal.Handle
%CHANNEL A line of many spans between two carrier sets.
%
%   result = earthline.Channel(builder)
%     Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays
%     usable.
%
%   result = self.sweep(frequencies, [threads])
%     The response at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
%
%   result = self.caveats(frequencies)
%     Why the responses at the frequencies in Hz may be off, such as wires too high for the wavelength.
%
%   result = self.usable_bands(low, high, resolution, limit, [threads])
%     The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is
%     sampled every `resolution` Hz, so a narrower band or notch may be missed.
%
%   result = self.circuit()
%     The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors
%     are named as in 'bundled'. The carrier sets are left out: their terminals are the nodes "sending.plus"
%     and "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Channel(varargin)
            self.own('channel_new', varargin);
        end
        function result = sweep(self, varargin)
            %SWEEP The response at each of the frequencies from 1 Hz to 10 MHz, up to a million of them.
            %   result = self.sweep(frequencies, [threads])
            result = earthline.internal.gateway('channel_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('channel_caveats', self, varargin{1}))));
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the responses at the frequencies in Hz may be off, such as wires too high for the wavelength.
            %   result = self.caveats(frequencies)
            result = earthline.internal.gateway('channel_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = usable_bands(self, varargin)
            %USABLE_BANDS The bands between `low` and `high` Hz in which the insertion loss stays under `limit` dB. The loss is
            %   sampled every `resolution` Hz, so a narrower band or notch may be missed.
            %   result = self.usable_bands(low, high, resolution, limit, [threads])
            result = earthline.internal.gateway('channel_usable_bands', self, varargin{:});
        end
        function result = circuit(self, varargin)
            %CIRCUIT The same channel, of up to 100,000 spans, as a general circuit. Tower 0 is at position 0, and conductors
            %   are named as in 'bundled'. The carrier sets are left out: their terminals are the nodes "sending.plus"
            %   and "receiving.plus", and "sending.minus" and "receiving.minus" or else the earth.
            %   result = self.circuit()
            result = earthline.internal.gateway('channel_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
    end
end
