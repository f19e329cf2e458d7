classdef Survey < earthline.internal.Handle
%SURVEY Checked readings of one site, ready to be fitted.
%
%   result = earthline.Survey(builder)
%     Checks that the options agree, and that there are no fewer readings than unknowns. The builder stays
%     usable.
%
%   result = self.fit([threads])
%     Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and
%     the same readings give the same fit in any order.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Survey(varargin)
            self.own('survey_new', varargin);
        end
        function result = fit(self, varargin)
            %FIT Finds the earth with the least sum of weighted squared relative misfits. It needs no starting guess, and
            %   the same readings give the same fit in any order.
            %   result = self.fit([threads])
            result = earthline.internal.gateway('survey_fit', self, varargin{:});
            result = earthline.SoilFit(result);
        end
    end
end
