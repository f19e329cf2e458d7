classdef Limiter < earthline.internal.Handle
%LIMITER A metal-oxide surge arrester or sheath voltage limiter, alike in both directions and with no memory.
%
%   result = earthline.Limiter.power_law(current, voltage, exponent)
%     A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of
%     its voltage.
%
%   result = earthline.Limiter.table(currents, voltages)
%     From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first
%     line carries on down to zero. A current above the last point is an error.
%
%   result = self.current(voltage)
%     The current in A at a voltage in V.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Limiter(varargin)
            self.own('', varargin);
        end
        function result = current(self, varargin)
            %CURRENT The current in A at a voltage in V.
            %   result = self.current(voltage)
            result = earthline.internal.gateway('limiter_current', self, varargin{:});
        end
    end
    methods (Static)
        function result = power_law(varargin)
            %POWER_LAW A limiter that passes `current` A at `voltage` V, and whose current goes as a power from 1 to 1000 of
            %   its voltage.
            %   result = earthline.Limiter.power_law(current, voltage, exponent)
            result = earthline.internal.gateway('limiter_new_power_law', varargin{:});
            result = earthline.Limiter(result);
        end
        function result = table(varargin)
            %TABLE From 2 to 1000 points in A and V, in any order, joined by straight lines on logarithmic axes. The first
            %   line carries on down to zero. A current above the last point is an error.
            %   result = earthline.Limiter.table(currents, voltages)
            result = earthline.internal.gateway('limiter_new_table', varargin{:});
            result = earthline.Limiter(result);
        end
    end
end
