classdef PowerLaw < earthline.internal.Handle
%POWERLAW A conductivity that is proportional to f^-n.
%
%   result = earthline.PowerLaw.fit(frequencies, conductivities)
%     Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m.
%
%   [exponent, rms_misfit] = self.summary()
%     The exponent n, and the root mean square of the readings' fitted / measured - 1.
%
%   result = self.conductivity(frequency)
%     The conductivity at a frequency in Hz, S/m.
%
%   result = self.earth()
%     The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at
%     the geometric mean of the readings' frequencies.
%
%   result = self.caveats()
%     That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerLaw(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function [exponent, rms_misfit] = summary(self, varargin)
            %SUMMARY The exponent n, and the root mean square of the readings' fitted / measured - 1.
            %   [exponent, rms_misfit] = self.summary()
            [exponent, rms_misfit] = earthline.internal.gateway('power_law_summary', self, varargin{:});
        end
        function result = conductivity(self, varargin)
            %CONDUCTIVITY The conductivity at a frequency in Hz, S/m.
            %   result = self.conductivity(frequency)
            result = earthline.internal.gateway('power_law_conductivity', self, varargin{:});
        end
        function result = earth(self, varargin)
            %EARTH The uniform earth that follows the law, as a new handle. For direct current it has the conductivity at
            %   the geometric mean of the readings' frequencies.
            %   result = self.earth()
            result = earthline.internal.gateway('power_law_earth', self, varargin{:});
            result = earthline.Earth(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS That its frequencies span less than a factor of 2, or that it misses the readings by over 20 %.
            %   result = self.caveats()
            result = earthline.internal.gateway('power_law_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
    methods (Static)
        function result = fit(varargin)
            %FIT Fits the straight line through the logarithms of 2 to 1000 readings, in Hz and S/m.
            %   result = earthline.PowerLaw.fit(frequencies, conductivities)
            result = earthline.internal.gateway('power_law_fit', varargin{:});
            result = earthline.PowerLaw(result);
        end
    end
end
