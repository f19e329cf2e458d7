classdef FittedLineBuilder < earthline.internal.Handle
%FITTEDLINEBUILDER The options of a fitted line.
%
%   result = earthline.FittedLineBuilder(cross_section, section_length, highest_frequency)
%     Starts a model of `section_length` m of a line of up to 64 conductors, from DC to `highest_frequency` in
%     Hz.
%
%   self.set_tolerance(tolerance)
%     The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
%
%   self.set_lowest_frequency(frequency)
%     The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the
%     highest. It is 1 Hz unless set. The model's damping is in proportion to it.
%
%   result = self.build()
%     Makes the earthline.FittedLine.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = FittedLineBuilder(varargin)
            self.own('fitted_line_builder_new', varargin);
        end
        function varargout = set_tolerance(self, varargin)
            %SET_TOLERANCE The error to stay within, from 1e-5 to 0.1. It is 0.002 unless set.
            %   self.set_tolerance(tolerance)
            earthline.internal.gateway('fitted_line_builder_set_tolerance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_lowest_frequency(self, varargin)
            %SET_LOWEST_FREQUENCY The frequency down to which the charging current keeps the tolerance, from 0.001 Hz to a tenth of the
            %   highest. It is 1 Hz unless set. The model's damping is in proportion to it.
            %   self.set_lowest_frequency(frequency)
            earthline.internal.gateway('fitted_line_builder_set_lowest_frequency', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
            result = earthline.FittedLine(self, varargin{:});
        end
    end
end
