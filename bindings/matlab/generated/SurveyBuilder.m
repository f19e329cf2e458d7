classdef SurveyBuilder < earthline.internal.Handle
%SURVEYBUILDER Gathers up to 1000 readings, and the options of their fit.
%
%   result = earthline.SurveyBuilder()
%     Starts a survey with no readings.
%
%   self.add_resistances(sounding, resistances, [weights])
%     Adds the resistance V / I that each of the sounding's n arrays read, ohm. A weight multiplies its
%     reading's squared misfit, and 0 leaves the reading out. With [] for `weights` each is 1.
%
%   self.add_apparent_resistivities(sounding, resistivities, [weights])
%     The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be [].
%
%   self.set_layers(layers)
%     Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to
%     6.
%
%   self.bound(parameter, layer, low, high)
%     Seeks one Layer parameter of a layer from `low` to `high`. Layer 0 is at the surface. It replaces any
%     earlier bound or fixed value. `parameter` is 'resistivity' or 'thickness'. Indexes count from 1 here, so
%     add 1 to any that the text gives for `layer`.
%
%   self.fix(parameter, layer, value)
%     Holds one Layer parameter of a layer at a known value. `parameter` is 'resistivity' or 'thickness'.
%     Indexes count from 1 here, so add 1 to any that the text gives for `layer`.
%
%   self.set_noise(relative_error)
%     States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated
%     from the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
%
%   self.set_robust(robust)
%     With true the fit resists outliers. With false, as at the start, it is by least squares.
%
%   result = self.build()
%     Makes the earthline.Survey.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = SurveyBuilder(varargin)
            self.own('survey_builder_new', varargin);
        end
        function varargout = add_resistances(self, varargin)
            %ADD_RESISTANCES Adds the resistance V / I that each of the sounding's n arrays read, ohm. A weight multiplies its
            %   reading's squared misfit, and 0 leaves the reading out. With [] for `weights` each is 1.
            %   self.add_resistances(sounding, resistances, [weights])
            earthline.internal.gateway('survey_builder_add_resistances', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_apparent_resistivities(self, varargin)
            %ADD_APPARENT_RESISTIVITIES The same with apparent resistivities, ohm m: V / I times the geometric factor. `weights` may be [].
            %   self.add_apparent_resistivities(sounding, resistivities, [weights])
            earthline.internal.gateway('survey_builder_add_apparent_resistivities', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_layers(self, varargin)
            %SET_LAYERS Fits this many layers, from 1 to 8. Otherwise the fit has the fewest that the readings call for, up to
            %   6.
            %   self.set_layers(layers)
            earthline.internal.gateway('survey_builder_set_layers', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = bound(self, varargin)
            %BOUND Seeks one Layer parameter of a layer from `low` to `high`. Layer 0 is at the surface. It replaces any
            %   earlier bound or fixed value.
            %   self.bound(parameter, layer, low, high)
            %   `parameter` is 'resistivity' or 'thickness'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `layer`.
            earthline.internal.gateway('survey_builder_bound', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = fix(self, varargin)
            %FIX Holds one Layer parameter of a layer at a known value.
            %   self.fix(parameter, layer, value)
            %   `parameter` is 'resistivity' or 'thickness'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `layer`.
            earthline.internal.gateway('survey_builder_fix', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_noise(self, varargin)
            %SET_NOISE States the relative standard error of a reading of weight 1, from 1e-6 to 1. Otherwise it is estimated
            %   from the misfit. It sets the ranges, the number of layers chosen, and what is an outlier.
            %   self.set_noise(relative_error)
            earthline.internal.gateway('survey_builder_set_noise', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_robust(self, varargin)
            %SET_ROBUST With true the fit resists outliers. With false, as at the start, it is by least squares.
            %   self.set_robust(robust)
            earthline.internal.gateway('survey_builder_set_robust', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays
            %   usable.
            result = earthline.Survey(self, varargin{:});
        end
    end
end
