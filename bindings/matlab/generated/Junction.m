classdef Junction < earthline.internal.Handle
%JUNCTION What a junction does to the waves that arrive on one line. Each matrix has a column for each arriving
%   conductor. A refraction matrix has a row for each conductor of the lines that leave. Currents count
%   towards the junction on the arriving line, and away from it on the others.
%
%   result = earthline.Junction(builder)
%     Solves the builder's junction. The builder stays usable.
%
%   result = self.arriving_count()
%     The number of arriving conductors.
%
%   result = self.voltage_reflection()
%     The matrix of the reflected voltages for a unit of arriving voltage. The result is n by n.
%
%   result = self.voltage_refraction()
%     The matrix of the voltages that travel on, for a unit of arriving voltage. The result is n by m.
%
%   result = self.current_reflection()
%     The matrix of the reflected currents for a unit of arriving current. The result is n by n.
%
%   result = self.current_refraction()
%     The matrix of the currents that travel on, for a unit of arriving current. The result is n by m.
%
%   result = self.caveats()
%     Why the constants of its lines may be off at their frequency.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Junction(varargin)
            self.own('junction_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = arriving_count(self, varargin)
            %ARRIVING_COUNT The number of arriving conductors.
            %   result = self.arriving_count()
            result = earthline.internal.gateway('junction_arriving_count', self, varargin{:});
        end
        function result = voltage_reflection(self, varargin)
            %VOLTAGE_REFLECTION The matrix of the reflected voltages for a unit of arriving voltage.
            %   result = self.voltage_reflection()
            %   The result is n by n.
            result = earthline.internal.gateway('junction_voltage_reflection', self, varargin{:});
        end
        function result = voltage_refraction(self, varargin)
            %VOLTAGE_REFRACTION The matrix of the voltages that travel on, for a unit of arriving voltage.
            %   result = self.voltage_refraction()
            %   The result is n by m.
            result = earthline.internal.gateway('junction_voltage_refraction', self, varargin{:});
        end
        function result = current_reflection(self, varargin)
            %CURRENT_REFLECTION The matrix of the reflected currents for a unit of arriving current.
            %   result = self.current_reflection()
            %   The result is n by n.
            result = earthline.internal.gateway('junction_current_reflection', self, varargin{:});
        end
        function result = current_refraction(self, varargin)
            %CURRENT_REFRACTION The matrix of the currents that travel on, for a unit of arriving current.
            %   result = self.current_refraction()
            %   The result is n by m.
            result = earthline.internal.gateway('junction_current_refraction', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the constants of its lines may be off at their frequency.
            %   result = self.caveats()
            result = earthline.internal.gateway('junction_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
