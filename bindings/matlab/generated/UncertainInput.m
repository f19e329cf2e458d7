classdef UncertainInput < earthline.internal.Handle
%UNCERTAININPUT A named quantity that is known only within a range, or a set of whole soils. Inputs are independent of
%   each other.
%
%   result = earthline.UncertainInput(name, distribution, low, high)
%     Any number, which the caller puts into a model. `distribution` is one of the Distribution constants.
%     `distribution` is 'uniform', 'log_uniform', 'normal' or 'log_normal'.
%
%   result = earthline.UncertainInput.resistivity(name, distribution, low, high)
%     A study's soil resistivity in ohm m, with an Distribution. In layers it is that of the top one, and the
%     others keep their ratios to it. An earth that was given in ohms stays as it is. `distribution` is
%     'uniform', 'log_uniform', 'normal' or 'log_normal'.
%
%   result = earthline.UncertainInput.rail_leakage(name, distribution, low, high)
%     The leakage in S/m of every track of a study, both rails together, with an Distribution. A stretch with
%     another leakage keeps its ratio to its track's, unless that was zero. `distribution` is 'uniform',
%     'log_uniform', 'normal' or 'log_normal'.
%
%   result = earthline.UncertainInput.coating_resistance(name, distribution, low, high)
%     The coating resistance in ohm m2 of every pipe among a study's victims, with an Distribution. A section
%     with another coating keeps its ratio to its victim's. `distribution` is 'uniform', 'log_uniform',
%     'normal' or 'log_normal'.
%
%   result = earthline.UncertainInput.earths(name, earths)
%     Up to 100,000 whole soils that are all as likely, such as those of several seasons.
%
%   result = earthline.UncertainInput.fitted_earths(name, fit)
%     The whole soils that fit a sounding, each as often as the readings make it likely.
%
%   self.apply_to(name)
%     Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
%
%   self.apply_in_place_of(earth)
%     Applies a soil to this one of a study's earths. A study with several earths needs it.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = UncertainInput(varargin)
            self.own('uncertain_input_new', varargin);
        end
        function varargout = apply_to(self, varargin)
            %APPLY_TO Applies a leakage to the track of this name alone, or a coating to the pipe of this name.
            %   self.apply_to(name)
            earthline.internal.gateway('uncertain_input_apply_to', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = apply_in_place_of(self, varargin)
            %APPLY_IN_PLACE_OF Applies a soil to this one of a study's earths. A study with several earths needs it.
            %   self.apply_in_place_of(earth)
            earthline.internal.gateway('uncertain_input_apply_in_place_of', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = resistivity(varargin)
            %RESISTIVITY A study's soil resistivity in ohm m, with an Distribution. In layers it is that of the top one, and the
            %   others keep their ratios to it. An earth that was given in ohms stays as it is.
            %   result = earthline.UncertainInput.resistivity(name, distribution, low, high)
            %   `distribution` is 'uniform', 'log_uniform', 'normal' or 'log_normal'.
            result = earthline.internal.gateway('uncertain_input_new_resistivity', varargin{:});
            result = earthline.UncertainInput(result);
        end
        function result = rail_leakage(varargin)
            %RAIL_LEAKAGE The leakage in S/m of every track of a study, both rails together, with an Distribution. A stretch with
            %   another leakage keeps its ratio to its track's, unless that was zero.
            %   result = earthline.UncertainInput.rail_leakage(name, distribution, low, high)
            %   `distribution` is 'uniform', 'log_uniform', 'normal' or 'log_normal'.
            result = earthline.internal.gateway('uncertain_input_new_rail_leakage', varargin{:});
            result = earthline.UncertainInput(result);
        end
        function result = coating_resistance(varargin)
            %COATING_RESISTANCE The coating resistance in ohm m2 of every pipe among a study's victims, with an Distribution. A section
            %   with another coating keeps its ratio to its victim's.
            %   result = earthline.UncertainInput.coating_resistance(name, distribution, low, high)
            %   `distribution` is 'uniform', 'log_uniform', 'normal' or 'log_normal'.
            result = earthline.internal.gateway('uncertain_input_new_coating_resistance', varargin{:});
            result = earthline.UncertainInput(result);
        end
        function result = earths(varargin)
            %EARTHS Up to 100,000 whole soils that are all as likely, such as those of several seasons.
            %   result = earthline.UncertainInput.earths(name, earths)
            result = earthline.internal.gateway('uncertain_input_new_earths', varargin{:});
            result = earthline.UncertainInput(result);
        end
        function result = fitted_earths(varargin)
            %FITTED_EARTHS The whole soils that fit a sounding, each as often as the readings make it likely.
            %   result = earthline.UncertainInput.fitted_earths(name, fit)
            result = earthline.internal.gateway('uncertain_input_new_fitted_earths', varargin{:});
            result = earthline.UncertainInput(result);
        end
    end
end
