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
%
%   result = self.caveats()
%     Why the lines' constants may be off at this frequency. An ordinary solution has none.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Solution(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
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
        function result = caveats(self, varargin)
            %CAVEATS Why the lines' constants may be off at this frequency. An ordinary solution has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('solution_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
