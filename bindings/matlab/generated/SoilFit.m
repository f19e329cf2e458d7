classdef SoilFit < earthline.internal.Handle
%SOILFIT The layers that best explain a survey.
%
%   [layers, readings, rms_misfit, noise] = self.summary()
%     The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
%     standard error of a reading of weight 1 that the ranges rest on.
%
%   result = self.earth()
%     The fitted earth, as a new handle.
%
%   [measured, fitted, misfits] = self.readings()
%     For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
%     fitted / measured - 1.
%
%   [low, high] = self.range(parameter, layer)
%     The least and the greatest value of one Layer parameter among the earths that fit about as well: its 95
%     % confidence interval, with all the others free. It stops at the search's bounds. `parameter` is
%     'resistivity' or 'thickness'. Indexes count from 1 here, so add 1 to any that the text gives for
%     `layer`.
%
%   result = self.resolved()
%     For each layer, true if the readings resolve it. It is false if the range of its resistivity or its
%     thickness spans more than a factor of 5, or reaches a bound that the library set.
%
%   result = self.caveats()
%     What the readings leave open, or the layers leave unexplained.
%
%   result = self.caveats_at(frequency)
%     Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = SoilFit(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function [layers, readings, rms_misfit, noise] = summary(self, varargin)
            %SUMMARY The numbers of layers and of readings, the root of the weighted mean squared misfit, and the relative
            %   standard error of a reading of weight 1 that the ranges rest on.
            %   [layers, readings, rms_misfit, noise] = self.summary()
            [layers, readings, rms_misfit, noise] = earthline.internal.gateway('soil_fit_summary', self, varargin{:});
        end
        function result = earth(self, varargin)
            %EARTH The fitted earth, as a new handle.
            %   result = self.earth()
            result = earthline.internal.gateway('soil_fit_earth', self, varargin{:});
            result = earthline.Earth(result);
        end
        function [measured, fitted, misfits] = readings(self, varargin)
            %READINGS For each reading in the order given: its apparent resistivity and that of the fitted earth in ohm m, and
            %   fitted / measured - 1.
            %   [measured, fitted, misfits] = self.readings()
            [measured, fitted, misfits] = earthline.internal.gateway('soil_fit_readings', self, varargin{:});
        end
        function [low, high] = range(self, varargin)
            %RANGE The least and the greatest value of one Layer parameter among the earths that fit about as well: its 95
            %   % confidence interval, with all the others free. It stops at the search's bounds.
            %   [low, high] = self.range(parameter, layer)
            %   `parameter` is 'resistivity' or 'thickness'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `layer`.
            [low, high] = earthline.internal.gateway('soil_fit_range', self, varargin{:});
        end
        function result = resolved(self, varargin)
            %RESOLVED For each layer, true if the readings resolve it. It is false if the range of its resistivity or its
            %   thickness spans more than a factor of 5, or reaches a bound that the library set.
            %   result = self.resolved()
            result = earthline.internal.gateway('soil_fit_resolved', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS What the readings leave open, or the layers leave unexplained.
            %   result = self.caveats()
            result = earthline.internal.gateway('soil_fit_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = caveats_at(self, varargin)
            %CAVEATS_AT Those, and one more if current at this frequency in Hz returns deeper than the sounding sees.
            %   result = self.caveats_at(frequency)
            result = earthline.internal.gateway('soil_fit_caveats_at', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
