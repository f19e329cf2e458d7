classdef PowerState < earthline.internal.Handle
%POWERSTATE The steady state of a network during a fault, in RMS phasors.
%
%   result = self.fault_current()
%     The current from the phase into the fault, A.
%
%   result = self.rise(substation)
%     The potential rise of a substation's grid, V.
%
%   result = self.grid_current(substation)
%     The current from a substation's grid into the soil, A.
%
%   result = self.split_factor(substation)
%     The modulus of a substation's grid current over that of the whole fault current.
%
%   result = self.tower_rises(line)
%     The potential rise of each tower of a line, V.
%
%   result = self.footing_currents(line)
%     The current from each tower of a line into the soil, A.
%
%   result = self.span_currents(line, conductor)
%     The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A.
%     It is 0 in a span that has no such conductor.
%
%   result = self.caveats()
%     The caveats of its network.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerState(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = fault_current(self, varargin)
            %FAULT_CURRENT The current from the phase into the fault, A.
            %   result = self.fault_current()
            result = earthline.internal.gateway('power_state_fault_current', self, varargin{:});
        end
        function result = rise(self, varargin)
            %RISE The potential rise of a substation's grid, V.
            %   result = self.rise(substation)
            result = earthline.internal.gateway('power_state_rise', self, varargin{:});
        end
        function result = grid_current(self, varargin)
            %GRID_CURRENT The current from a substation's grid into the soil, A.
            %   result = self.grid_current(substation)
            result = earthline.internal.gateway('power_state_grid_current', self, varargin{:});
        end
        function result = split_factor(self, varargin)
            %SPLIT_FACTOR The modulus of a substation's grid current over that of the whole fault current.
            %   result = self.split_factor(substation)
            result = earthline.internal.gateway('power_state_split_factor', self, varargin{:});
        end
        function result = tower_rises(self, varargin)
            %TOWER_RISES The potential rise of each tower of a line, V.
            %   result = self.tower_rises(line)
            result = earthline.internal.gateway('power_state_tower_rises', self, varargin{:});
        end
        function result = footing_currents(self, varargin)
            %FOOTING_CURRENTS The current from each tower of a line into the soil, A.
            %   result = self.footing_currents(line)
            result = earthline.internal.gateway('power_state_footing_currents', self, varargin{:});
        end
        function result = span_currents(self, varargin)
            %SPAN_CURRENTS The current in a phase, a shield wire or a sheath at the middle of each span, towards the line's end, A.
            %   It is 0 in a span that has no such conductor.
            %   result = self.span_currents(line, conductor)
            result = earthline.internal.gateway('power_state_span_currents', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of its network.
            %   result = self.caveats()
            result = earthline.internal.gateway('power_state_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
