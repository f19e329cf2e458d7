classdef Mitigation < earthline.internal.Handle
%MITIGATION The limits to meet and the remedies on offer.
%
%   result = earthline.Mitigation()
%     A request with no limit and no remedy yet.
%
%   self.add_requirement(measure, limit, cases)
%     Demands that a measure keeps to a limit in each of the cases.
%
%   self.add_offers(remedies)
%     Allows copies of n remedies, up to 3,000 in all. A design has each one once, or not at all.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Mitigation(varargin)
            self.own('mitigation_new', varargin);
        end
        function varargout = add_requirement(self, varargin)
            %ADD_REQUIREMENT Demands that a measure keeps to a limit in each of the cases.
            %   self.add_requirement(measure, limit, cases)
            earthline.internal.gateway('mitigation_add_requirement', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_offers(self, varargin)
            %ADD_OFFERS Allows copies of n remedies, up to 3,000 in all. A design has each one once, or not at all.
            %   self.add_offers(remedies)
            earthline.internal.gateway('mitigation_add_offers', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
