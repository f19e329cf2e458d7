classdef Samples < earthline.internal.Handle
%SAMPLES Values of some inputs, drawn so that each input's range is evenly covered.
%
%   result = earthline.Samples(inputs, sample_count, seed, [threads])
%     Draws `sample_count` samples, from 4 to 1,000,000, of up to 1000 inputs. An input's values follow from
%     its name, the number of samples and the seed alone.
%
%   result = self.mitigate(study, mitigation, percent, [threads])
%     The cheapest mitigation that it can find to meet every limit in at least this many percent of up to
%     10,000 samples, or else the closest. Wires on offer lie in each sample's soil, and earths keep their
%     ohms.
%
%   result = self.count()
%     How many there are.
%
%   result = self.values(input)
%     The value in each sample of the input of this name, which is a number.
%
%   result = self.earth(input, index)
%     One sample's soil, from the input of this name, which is a set of them. Indexes count from 1 here, so
%     add 1 to any that the text gives for `index`.
%
%   result = self.study(study, index)
%     A study made anew with one sample's soils, leakages and coatings, to take any reading of. Indexes count
%     from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.summarise(readings, [failures])
%     Summarises n readings that the caller took, one for each sample in order. `failures` is true if a sample
%     gave no reading, and else 0. With [] for `failures` all gave one.
%
%   result = self.assess(study, measure, limit, cases, [threads])
%     Assesses a study in each sample. The reading is that of the worst of n cases, in the unit of the limit.
%     A sample that fails counts against the result, and the rest go on.
%
%   result = self.caveats()
%     The caveats of the fits that soils were drawn from. Every summary repeats them.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Samples(varargin)
            self.own('samples_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = mitigate(self, varargin)
            %MITIGATE The cheapest mitigation that it can find to meet every limit in at least this many percent of up to
            %   10,000 samples, or else the closest. Wires on offer lie in each sample's soil, and earths keep their
            %   ohms.
            %   result = self.mitigate(study, mitigation, percent, [threads])
            result = earthline.internal.gateway('samples_mitigate', self, varargin{:});
            result = earthline.RobustDesign(result);
        end
        function result = count(self, varargin)
            %COUNT How many there are.
            %   result = self.count()
            result = earthline.internal.gateway('samples_count', self, varargin{:});
        end
        function result = values(self, varargin)
            %VALUES The value in each sample of the input of this name, which is a number.
            %   result = self.values(input)
            result = earthline.internal.gateway('samples_values', self, varargin{:});
        end
        function result = earth(self, varargin)
            %EARTH One sample's soil, from the input of this name, which is a set of them.
            %   result = self.earth(input, index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('samples_earth', self, varargin{:});
            result = earthline.Earth(result);
        end
        function result = study(self, varargin)
            %STUDY A study made anew with one sample's soils, leakages and coatings, to take any reading of.
            %   result = self.study(study, index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('samples_study', self, varargin{:});
            result = earthline.Study(result);
        end
        function result = summarise(self, varargin)
            %SUMMARISE Summarises n readings that the caller took, one for each sample in order. `failures` is true if a sample
            %   gave no reading, and else 0. With [] for `failures` all gave one.
            %   result = self.summarise(readings, [failures])
            result = earthline.internal.gateway('samples_summarise', self, varargin{:});
            result = earthline.SampleSummary(result);
        end
        function result = assess(self, varargin)
            %ASSESS Assesses a study in each sample. The reading is that of the worst of n cases, in the unit of the limit.
            %   A sample that fails counts against the result, and the rest go on.
            %   result = self.assess(study, measure, limit, cases, [threads])
            result = earthline.internal.gateway('samples_assess', self, varargin{:});
            result = earthline.SampleSummary(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of the fits that soils were drawn from. Every summary repeats them.
            %   result = self.caveats()
            result = earthline.internal.gateway('samples_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
