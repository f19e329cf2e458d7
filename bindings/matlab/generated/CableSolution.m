classdef CableSolution < earthline.internal.Handle
%CABLESOLUTION The steady state of a cable route. Voltages are against remote earth.
%
%   result = self.caveats()
%     Why the result may be off. An ordinary one has none.
%
%   result = self.sheath_voltages(phase, positions)
%     The voltage of a phase's sheath at each of the positions in m, V. At a joint it is that just after.
%     Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
%
%   result = self.sheath_currents(phase, positions)
%     The current in a phase's sheath towards the end at each of the positions in m, A. Indexes count from 1
%     here, so add 1 to any that the text gives for `phase`.
%
%   [voltage, phase, position] = self.sheath_peak()
%     The highest RMS voltage of any sheath in V, with its phase and its position in m. Indexes count from 1
%     here, so add 1 to any that the text gives for `phase`.
%
%   [voltage, phase, position] = self.joint_peak()
%     The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across
%     the break in a sheath, or from a sheath to the earthing point there. Indexes count from 1 here, so add 1
%     to any that the text gives for `phase`.
%
%   result = self.circulating_losses()
%     The loss of the circulating current in each of the three phases' sheaths over the whole route, W. As in
%     cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
%
%   result = self.sheath_losses()
%     That loss for each of any number of phases, W. Phases that share a sheath share its loss equally.
%
%   result = self.conductor_loss(name)
%     The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth
%     continuity conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total
%     loss.
%
%   result = self.total_loss()
%     All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation
%     and in the earth.
%
%   result = self.solution()
%     A new solution of the whole circuit, for the cores, the other conductors and either side of a joint.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CableSolution(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the result may be off. An ordinary one has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('cable_solution_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = sheath_voltages(self, varargin)
            %SHEATH_VOLTAGES The voltage of a phase's sheath at each of the positions in m, V. At a joint it is that just after.
            %   result = self.sheath_voltages(phase, positions)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            result = earthline.internal.gateway('cable_solution_sheath_voltages', self, varargin{:});
        end
        function result = sheath_currents(self, varargin)
            %SHEATH_CURRENTS The current in a phase's sheath towards the end at each of the positions in m, A.
            %   result = self.sheath_currents(phase, positions)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            result = earthline.internal.gateway('cable_solution_sheath_currents', self, varargin{:});
        end
        function [voltage, phase, position] = sheath_peak(self, varargin)
            %SHEATH_PEAK The highest RMS voltage of any sheath in V, with its phase and its position in m.
            %   [voltage, phase, position] = self.sheath_peak()
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            [voltage, phase, position] = earthline.internal.gateway('cable_solution_sheath_peak', self, varargin{:});
        end
        function [voltage, phase, position] = joint_peak(self, varargin)
            %JOINT_PEAK The highest RMS voltage in V at any joint or sealing end, with its phase and its position in m: across
            %   the break in a sheath, or from a sheath to the earthing point there.
            %   [voltage, phase, position] = self.joint_peak()
            %   Indexes count from 1 here, so add 1 to any that the text gives for `phase`.
            [voltage, phase, position] = earthline.internal.gateway('cable_solution_joint_peak', self, varargin{:});
        end
        function result = circulating_losses(self, varargin)
            %CIRCULATING_LOSSES The loss of the circulating current in each of the three phases' sheaths over the whole route, W. As in
            %   cable rating, it is taken in the sheath's DC resistance and leaves out eddy currents.
            %   result = self.circulating_losses()
            result = earthline.internal.gateway('cable_solution_circulating_losses', self, varargin{:});
        end
        function result = sheath_losses(self, varargin)
            %SHEATH_LOSSES That loss for each of any number of phases, W. Phases that share a sheath share its loss equally.
            %   result = self.sheath_losses()
            result = earthline.internal.gateway('cable_solution_sheath_losses', self, varargin{:});
        end
        function result = conductor_loss(self, varargin)
            %CONDUCTOR_LOSS The loss of one conductor's current in its DC resistance over the whole route, W: for armour, an earth
            %   continuity conductor or an earth wire. Eddy currents, skin effect and hysteresis are only in the total
            %   loss.
            %   result = self.conductor_loss(name)
            result = earthline.internal.gateway('cable_solution_conductor_loss', self, varargin{:});
        end
        function result = total_loss(self, varargin)
            %TOTAL_LOSS All the loss along the minor sections and spans, W: in metals with their eddy currents, in insulation
            %   and in the earth.
            %   result = self.total_loss()
            result = earthline.internal.gateway('cable_solution_total_loss', self, varargin{:});
        end
        function result = solution(self, varargin)
            %SOLUTION A new solution of the whole circuit, for the cores, the other conductors and either side of a joint.
            %   result = self.solution()
            result = earthline.internal.gateway('cable_solution_solution', self, varargin{:});
            result = earthline.Solution(result);
        end
    end
end
