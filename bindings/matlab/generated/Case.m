classdef Case < earthline.internal.Handle
%CASE What a source is doing: its trains and faults, and its harmonics.
%
%   result = earthline.Case([snapshot])
%     A case with a copy of a railway's snapshot. With [] it is the source just as it was built.
%
%   self.add_traffic(source, snapshot)
%     Puts a copy of a snapshot on the railway of this name, in a study that has several.
%
%   self.add_element(element)
%     Adds a copy of an element for this case alone, such as a power line's fault.
%
%   self.add_spectrum(source, spectrum)
%     Gives a named voltage or current source, or a substation, these harmonics in V or A.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Case(varargin)
            self.own('case_new', varargin);
        end
        function varargout = add_traffic(self, varargin)
            %ADD_TRAFFIC Puts a copy of a snapshot on the railway of this name, in a study that has several.
            %   self.add_traffic(source, snapshot)
            earthline.internal.gateway('case_add_traffic', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_element(self, varargin)
            %ADD_ELEMENT Adds a copy of an element for this case alone, such as a power line's fault.
            %   self.add_element(element)
            earthline.internal.gateway('case_add_element', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_spectrum(self, varargin)
            %ADD_SPECTRUM Gives a named voltage or current source, or a substation, these harmonics in V or A.
            %   self.add_spectrum(source, spectrum)
            earthline.internal.gateway('case_add_spectrum', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
end
