classdef SampleSummary < earthline.internal.Handle
%SAMPLESUMMARY One reading in every sample. A sample that failed counts against each percentile and chance, and has a
%   caveat.
%
%   result = self.percentile(percent)
%     The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and
%     the highest. Samples that failed count as the highest from 50 % up, and as the lowest below that.
%
%   result = self.mean()
%     The mean of the samples that did not fail.
%
%   result = self.chance_of_passing(limit)
%     The chance, from 0 to 1, that a reading keeps a limit.
%
%   result = self.share(input)
%     The share of the variance, from 0 to 1, that would go if the input of this name were known exactly:
%     Sobol's first-order index.
%
%   result = self.ranked_input(index)
%     The name of the input at this place in the order of falling shares, so the first matters most. Indexes
%     count from 1 here, so add 1 to any that the text gives for `index`.
%
%   [readings, failures] = self.readings()
%     Each sample's reading, and true if it failed and else 0. The reading of one that failed is 0.
%
%   result = self.failure(index)
%     The message of the sample at this index, which failed. Indexes count from 1 here, so add 1 to any that
%     the text gives for `index`.
%
%   result = self.caveats()
%     The reasons why it may be off by more than its sampling error.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = SampleSummary(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = percentile(self, varargin)
            %PERCENTILE The least reading that this many percent of the samples do not exceed. At 0 and 100 it is the lowest and
            %   the highest. Samples that failed count as the highest from 50 % up, and as the lowest below that.
            %   result = self.percentile(percent)
            result = earthline.internal.gateway('sample_summary_percentile', self, varargin{:});
        end
        function result = mean(self, varargin)
            %MEAN The mean of the samples that did not fail.
            %   result = self.mean()
            result = earthline.internal.gateway('sample_summary_mean', self, varargin{:});
        end
        function result = chance_of_passing(self, varargin)
            %CHANCE_OF_PASSING The chance, from 0 to 1, that a reading keeps a limit.
            %   result = self.chance_of_passing(limit)
            result = earthline.internal.gateway('sample_summary_chance_of_passing', self, varargin{:});
        end
        function result = share(self, varargin)
            %SHARE The share of the variance, from 0 to 1, that would go if the input of this name were known exactly:
            %   Sobol's first-order index.
            %   result = self.share(input)
            result = earthline.internal.gateway('sample_summary_share', self, varargin{:});
        end
        function result = ranked_input(self, varargin)
            %RANKED_INPUT The name of the input at this place in the order of falling shares, so the first matters most.
            %   result = self.ranked_input(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('sample_summary_ranked_input', self, varargin{:});
        end
        function [readings, failures] = readings(self, varargin)
            %READINGS Each sample's reading, and true if it failed and else 0. The reading of one that failed is 0.
            %   [readings, failures] = self.readings()
            [readings, failures] = earthline.internal.gateway('sample_summary_readings', self, varargin{:});
        end
        function result = failure(self, varargin)
            %FAILURE The message of the sample at this index, which failed.
            %   result = self.failure(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('sample_summary_failure', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The reasons why it may be off by more than its sampling error.
            %   result = self.caveats()
            result = earthline.internal.gateway('sample_summary_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
