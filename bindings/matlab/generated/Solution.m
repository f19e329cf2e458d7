classdef Solution < earthline.internal.Handle
%SOLUTION A circuit's steady state at one frequency.
%
%   result = self.voltages(terminals)
%     The voltage of each of the terminals against remote earth, V.
%
%   result = self.currents(terminals)
%     The current towards higher positions at each of the places on conductors, A.
%
%   result = self.element_currents(name)
%     The current into a named element at each of its terminals, A.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Solution(varargin)
            self.own('', varargin);
        end
        function result = voltages(self, varargin)
            %VOLTAGES The voltage of each of the terminals against remote earth, V.
            %   result = self.voltages(terminals)
            result = earthline.internal.gateway('solution_voltages', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS The current towards higher positions at each of the places on conductors, A.
            %   result = self.currents(terminals)
            result = earthline.internal.gateway('solution_currents', self, varargin{:});
        end
        function result = element_currents(self, varargin)
            %ELEMENT_CURRENTS The current into a named element at each of its terminals, A.
            %   result = self.element_currents(name)
            result = earthline.internal.gateway('solution_element_currents', self, varargin{:});
        end
    end
end
