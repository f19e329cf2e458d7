classdef RobustDesign < earthline.internal.Handle
%ROBUSTDESIGN A design that was asked to hold at a percentile, and how it fares in each sample.
%
%   result = self.design()
%     What to install. It passes if enough of the samples do. Its study and its assessments have the values
%     that the study was built with.
%
%   result = self.utilisation()
%     In each sample, the highest share of any limit that the design uses. Above 1 it fails.
%
%   result = self.chance_of_passing()
%     The chance, from 0 to 1, that it meets all its limits at once.
%
%   result = self.caveats()
%     The caveats of the design and of its utilisation, and that the samples are too few for the percentile.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RobustDesign(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = design(self, varargin)
            %DESIGN What to install. It passes if enough of the samples do. Its study and its assessments have the values
            %   that the study was built with.
            %   result = self.design()
            result = earthline.internal.gateway('robust_design_design', self, varargin{:});
            result = earthline.Design(result);
        end
        function result = utilisation(self, varargin)
            %UTILISATION In each sample, the highest share of any limit that the design uses. Above 1 it fails.
            %   result = self.utilisation()
            result = earthline.internal.gateway('robust_design_utilisation', self, varargin{:});
            result = earthline.SampleSummary(result);
        end
        function result = chance_of_passing(self, varargin)
            %CHANCE_OF_PASSING The chance, from 0 to 1, that it meets all its limits at once.
            %   result = self.chance_of_passing()
            result = earthline.internal.gateway('robust_design_chance_of_passing', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of the design and of its utilisation, and that the samples are too few for the percentile.
            %   result = self.caveats()
            result = earthline.internal.gateway('robust_design_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
