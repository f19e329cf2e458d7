classdef Assessment < earthline.internal.Handle
%ASSESSMENT The margin that the worst case leaves to a limit, and where.
%
%   result = self.margin()
%     The worst value beside the limit.
%
%   [index, distance] = self.worst()
%     The index of the case that governs, and the distance in m along the victim at which it is worst. Indexes
%     count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.values()
%     The value of each case, in the unit of the limit.
%
%   result = self.screening_factor_needed()
%     The screening factor that would just meet the limit, or 1 if it is met.
%
%   result = self.caveats()
%     The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest
%     frequency.
%
%   result = self.sensitivity()
%     The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the
%     opposite.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Assessment(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = margin(self, varargin)
            %MARGIN The worst value beside the limit.
            %   result = self.margin()
            result = earthline.internal.gateway('assessment_margin', self, varargin{:});
        end
        function [index, distance] = worst(self, varargin)
            %WORST The index of the case that governs, and the distance in m along the victim at which it is worst.
            %   [index, distance] = self.worst()
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            [index, distance] = earthline.internal.gateway('assessment_worst', self, varargin{:});
        end
        function result = values(self, varargin)
            %VALUES The value of each case, in the unit of the limit.
            %   result = self.values()
            result = earthline.internal.gateway('assessment_values', self, varargin{:});
        end
        function result = screening_factor_needed(self, varargin)
            %SCREENING_FACTOR_NEEDED The screening factor that would just meet the limit, or 1 if it is met.
            %   result = self.screening_factor_needed()
            result = earthline.internal.gateway('assessment_screening_factor_needed', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of the case that governs, and of the measure in it. For noise they are those of the loudest
            %   frequency.
            %   result = self.caveats()
            result = earthline.internal.gateway('assessment_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = sensitivity(self, varargin)
            %SENSITIVITY The derivatives of the worst value, in the unit of the limit. The margin's headroom changes by the
            %   opposite.
            %   result = self.sensitivity()
            result = earthline.internal.gateway('assessment_sensitivity', self, varargin{:});
            result = earthline.Sensitivity(result);
        end
    end
end
