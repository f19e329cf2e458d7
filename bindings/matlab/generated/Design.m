classdef Design < earthline.internal.Handle
%DESIGN A set of remedies, and the study that has them. Every figure comes from a full solution of that study.
%
%   result = self.passes()
%     true if it meets every limit in every case. If not, it is the closest that was found.
%
%   result = self.is_exhaustive()
%     true if the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
%
%   result = self.cost()
%     The sum of its remedies' costs.
%
%   result = self.remedy_count()
%     How many remedies it has.
%
%   result = self.remedy(index)
%     One of them. They go by conductor and distance. Indexes count from 1 here, so add 1 to any that the text
%     gives for `index`.
%
%   result = self.chosen()
%     The index of each of them among the offers. Indexes count from 1 here, so add 1 to any that the text
%     gives for the result.
%
%   result = self.study()
%     The study with the remedies installed, to read profiles from.
%
%   result = self.assessment(index)
%     That study's margin to one limit, in the order that they were required. Indexes count from 1 here, so
%     add 1 to any that the text gives for `index`.
%
%   result = self.governing()
%     The index of the limit of which it uses most. That one's assessment has the case and the place. Indexes
%     count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.text()
%     The list of what to install, and a line for each limit.
%
%   result = self.caveats()
%     The caveats of all its assessments, each once.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Design(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = passes(self, varargin)
            %PASSES true if it meets every limit in every case. If not, it is the closest that was found.
            %   result = self.passes()
            result = earthline.internal.gateway('design_passes', self, varargin{:});
        end
        function result = is_exhaustive(self, varargin)
            %IS_EXHAUSTIVE true if the problem was small enough for every cheaper set to be ruled out, or every set if none passes.
            %   result = self.is_exhaustive()
            result = earthline.internal.gateway('design_is_exhaustive', self, varargin{:});
        end
        function result = cost(self, varargin)
            %COST The sum of its remedies' costs.
            %   result = self.cost()
            result = earthline.internal.gateway('design_cost', self, varargin{:});
        end
        function result = remedy_count(self, varargin)
            %REMEDY_COUNT How many remedies it has.
            %   result = self.remedy_count()
            result = earthline.internal.gateway('design_remedy_count', self, varargin{:});
        end
        function result = remedy(self, varargin)
            %REMEDY One of them. They go by conductor and distance.
            %   result = self.remedy(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('design_remedy', self, varargin{:});
            result = earthline.Remedy(result);
        end
        function result = chosen(self, varargin)
            %CHOSEN The index of each of them among the offers.
            %   result = self.chosen()
            %   Indexes count from 1 here, so add 1 to any that the text gives for the result.
            result = earthline.internal.gateway('design_chosen', self, varargin{:});
        end
        function result = study(self, varargin)
            %STUDY The study with the remedies installed, to read profiles from.
            %   result = self.study()
            result = earthline.internal.gateway('design_study', self, varargin{:});
            result = earthline.Study(result);
        end
        function result = assessment(self, varargin)
            %ASSESSMENT That study's margin to one limit, in the order that they were required.
            %   result = self.assessment(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('design_assessment', self, varargin{:});
            result = earthline.Assessment(result);
        end
        function result = governing(self, varargin)
            %GOVERNING The index of the limit of which it uses most. That one's assessment has the case and the place.
            %   result = self.governing()
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('design_governing', self, varargin{:});
        end
        function result = text(self, varargin)
            %TEXT The list of what to install, and a line for each limit.
            %   result = self.text()
            result = earthline.internal.gateway('design_text', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of all its assessments, each once.
            %   result = self.caveats()
            result = earthline.internal.gateway('design_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
