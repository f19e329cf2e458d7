classdef BoosterCircuit < earthline.internal.Handle
%BOOSTERCIRCUIT A direct circuit with equally spaced booster transformers, for the closed forms.
%
%   result = earthline.BoosterCircuit(direct, spacing, leakage, magnetising)
%     Boosters in the rails, `spacing` m apart, with their leakage and magnetising impedance in ohm.
%
%   self.set_negative_feeder(own, to_wire, to_track)
%     Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m.
%
%   [efficiency, rail_share, reduction_factor, loop_impedance, burden] = self.middle_cell()
%     A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction factor
%     k', the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
%
%   result = self.secondary_currents(position)
%     Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16).
%
%   [voltages, currents] = self.rails(train, positions)
%     The rail potential and current per ampere at the positions in m, with the train at `train` (Table 5.3
%     and eq. 5.24).

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = BoosterCircuit(varargin)
            self.own('booster_circuit_new', varargin);
        end
        function varargout = set_negative_feeder(self, varargin)
            %SET_NEGATIVE_FEEDER Moves the boosters into a negative feeder, with its own and mutual impedances in ohm/m.
            %   self.set_negative_feeder(own, to_wire, to_track)
            earthline.internal.gateway('booster_circuit_set_negative_feeder', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function [efficiency, rail_share, reduction_factor, loop_impedance, burden] = middle_cell(self, varargin)
            %MIDDLE_CELL A cell far from the substation and the train: the efficiency m, the rails' share n, the reduction factor
            %   k', the loop impedance in ohm/m and a booster's burden in ohm (eqs. 5.26 to 5.40).
            %   [efficiency, rail_share, reduction_factor, loop_impedance, burden] = self.middle_cell()
            [efficiency, rail_share, reduction_factor, loop_impedance, burden] = earthline.internal.gateway('booster_circuit_middle_cell', self, varargin{:});
        end
        function result = secondary_currents(self, varargin)
            %SECONDARY_CURRENTS Each booster's secondary current over that of a train at `position` in m (eqs. 5.14 and 5.16).
            %   result = self.secondary_currents(position)
            result = earthline.internal.gateway('booster_circuit_secondary_currents', self, varargin{:});
        end
        function [voltages, currents] = rails(self, varargin)
            %RAILS The rail potential and current per ampere at the positions in m, with the train at `train` (Table 5.3
            %   and eq. 5.24).
            %   [voltages, currents] = self.rails(train, positions)
            [voltages, currents] = earthline.internal.gateway('booster_circuit_rails', self, varargin{:});
        end
    end
end
