classdef PowerLine < earthline.internal.Handle
%POWERLINE An overhead line, a cable route, or one after another, span by span. It begins and ends with a span.
%   Each circuit's phases are on the buses at both ends. Every other conductor is an earthed one, and is
%   bonded to the grids at both ends and to each tower.
%
%   result = earthline.PowerLine.overhead(tower)
%     Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
%
%   result = earthline.PowerLine.cables(cross_section, core_a, core_b, core_c)
%     Starts a line from a formation's cross-section, or any other, in which these three conductors are the
%     phases in their order of rotation.
%
%   self.add_span(span)
%     Goes on for this length, m.
%
%   self.add_tower(footing)
%     Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
%
%   self.add_towers(towers, span, footing)
%     Adds a span of this length in m and then a tower, as many times as `towers` says.
%
%   self.add_cross_bond()
%     Cross-bonds the sheaths here: that of each phase goes on as that of the next.
%
%   self.add_open(conductor)
%     Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps
%     it off the grid.
%
%   result = self.then(next)
%     A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of
%     both are bonded.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerLine(varargin)
            self.own('', varargin);
        end
        function varargout = add_span(self, varargin)
            %ADD_SPAN Goes on for this length, m.
            %   self.add_span(span)
            earthline.internal.gateway('power_line_add_span', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_tower(self, varargin)
            %ADD_TOWER Puts a tower here, with the impedance of its footing in ohm. On a cable it is an earthed joint.
            %   self.add_tower(footing)
            earthline.internal.gateway('power_line_add_tower', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_towers(self, varargin)
            %ADD_TOWERS Adds a span of this length in m and then a tower, as many times as `towers` says.
            %   self.add_towers(towers, span, footing)
            earthline.internal.gateway('power_line_add_towers', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cross_bond(self, varargin)
            %ADD_CROSS_BOND Cross-bonds the sheaths here: that of each phase goes on as that of the next.
            %   self.add_cross_bond()
            earthline.internal.gateway('power_line_add_cross_bond', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_open(self, varargin)
            %ADD_OPEN Cuts an earthed conductor here, and joins it to nothing on either side. At an end of the line that keeps
            %   it off the grid.
            %   self.add_open(conductor)
            earthline.internal.gateway('power_line_add_open', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = then(self, varargin)
            %THEN A line that goes on as `next`, which has as many circuits. Where they meet, the earthed conductors of
            %   both are bonded.
            %   result = self.then(next)
            result = earthline.internal.gateway('power_line_then', self, varargin{:});
            result = earthline.PowerLine(result);
        end
    end
    methods (Static)
        function result = overhead(varargin)
            %OVERHEAD Starts a line of these towers. A bare wire of the tower that lies in the soil is a counterpoise.
            %   result = earthline.PowerLine.overhead(tower)
            result = earthline.internal.gateway('power_line_new_overhead', varargin{:});
            result = earthline.PowerLine(result);
        end
        function result = cables(varargin)
            %CABLES Starts a line from a formation's cross-section, or any other, in which these three conductors are the
            %   phases in their order of rotation.
            %   result = earthline.PowerLine.cables(cross_section, core_a, core_b, core_c)
            result = earthline.internal.gateway('power_line_new_cables', varargin{:});
            result = earthline.PowerLine(result);
        end
    end
end
