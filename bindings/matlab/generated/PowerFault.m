classdef PowerFault < earthline.internal.Handle
%POWERFAULT A fault from one phase to the earthed metal beside it.
%
%   result = earthline.PowerFault.at_bus(substation, phase, resistance)
%     From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm. Indexes count from
%     1 here, so add 1 to any that the text gives for `phase`.
%
%   result = earthline.PowerFault.at_tower(line, tower, phase, resistance)
%     From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
%     Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on. Indexes count from 1
%     here, so add 1 to any that the text gives for `tower` and `phase`.
%
%   result = self.name()
%     The name of its substation or its line.
%
%   [at_tower, tower, phase] = self.place()
%     Whether it is at a tower (true) or at a bus (false), its tower, which is 0 at a bus, and its phase.
%     Indexes count from 1 here, so add 1 to any that the text gives for `tower` and `phase`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerFault(varargin)
            self.own('', varargin);
        end
        function result = name(self, varargin)
            %NAME The name of its substation or its line.
            %   result = self.name()
            result = earthline.internal.gateway('power_fault_name', self, varargin{:});
        end
        function [at_tower, tower, phase] = place(self, varargin)
            %PLACE Whether it is at a tower (true) or at a bus (false), its tower, which is 0 at a bus, and its phase.
            %   [at_tower, tower, phase] = self.place()
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower` and `phase`.
            [at_tower, tower, phase] = earthline.internal.gateway('power_fault_place', self, varargin{:});
        end
    end
    methods (Static)
        function result = at_bus(varargin)
            %AT_BUS From phase 0, 1 or 2 of a substation's bus to its grid, through a resistance in ohm.
            %   result = earthline.PowerFault.at_bus(substation, phase, resistance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            result = earthline.internal.gateway('power_fault_new_at_bus', varargin{:});
            result = earthline.PowerFault(result);
        end
        function result = at_tower(varargin)
            %AT_TOWER From a phase to a tower of a line, through a resistance in ohm. Towers count from 0 at the line's start.
            %   Phases 0 to 2 are those of its first circuit, 3 to 5 of its second, and so on.
            %   result = earthline.PowerFault.at_tower(line, tower, phase, resistance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower` and `phase`.
            result = earthline.internal.gateway('power_fault_new_at_tower', varargin{:});
            result = earthline.PowerFault(result);
        end
    end
end
