classdef Track < earthline.internal.Handle
%TRACK Two rails and the wires that belong to them. Its values are checked when the railway is built.
%
%   result = earthline.Track(name, x, rail, rail_spacing, leakage)
%     A track centred at `x`, whose rails lie on the ground `rail_spacing` apart, in m. `leakage` is that of
%     both rails together, S/m.
%
%   result = earthline.Track.without_rails(name)
%     A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and
%     a return wire for the rails.
%
%   self.add_jumpers(positions)
%     Joins the contact wire, messenger and positive feeders at these positions, m.
%
%   self.add_return_connections(positions)
%     Joins the negative feeder to the rails at these positions in m, and so at each substation too.
%
%   self.add_insulated_joints(positions)
%     Cuts both rails at these positions, m.
%
%   self.add_neutral_sections(positions)
%     Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
%
%   self.add_wire(role, conductor, x, height)
%     Adds a wire in an Role, at `x` from the route's axis and a height, m. `role` is 'contact', 'messenger',
%     'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   self.add_wire_between(role, conductor, x, height, from, to)
%     Adds a wire in an Role that runs only between two positions, m. Where one wire ends and another of its
%     role begins, they are one conductor. `role` is 'contact', 'messenger', 'positive_feeder',
%     'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   self.set_between(from, to)
%     Lets the track and its wires run only between two positions, m.
%
%   self.set_rail_height(height)
%     Raises the rails' centres to this height, m.
%
%   self.add_leakage_between(from, to, leakage)
%     Gives the stretch between two positions in m another leakage, S/m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Track(varargin)
            self.own('track_new', varargin);
        end
        function varargout = add_jumpers(self, varargin)
            %ADD_JUMPERS Joins the contact wire, messenger and positive feeders at these positions, m.
            %   self.add_jumpers(positions)
            earthline.internal.gateway('track_add_jumpers', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_return_connections(self, varargin)
            %ADD_RETURN_CONNECTIONS Joins the negative feeder to the rails at these positions in m, and so at each substation too.
            %   self.add_return_connections(positions)
            earthline.internal.gateway('track_add_return_connections', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_insulated_joints(self, varargin)
            %ADD_INSULATED_JOINTS Cuts both rails at these positions, m.
            %   self.add_insulated_joints(positions)
            earthline.internal.gateway('track_add_insulated_joints', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_neutral_sections(self, varargin)
            %ADD_NEUTRAL_SECTIONS Cuts the catenary, the positive feeders and an autotransformer feeder at these positions, m.
            %   self.add_neutral_sections(positions)
            earthline.internal.gateway('track_add_neutral_sections', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_wire(self, varargin)
            %ADD_WIRE Adds a wire in an Role, at `x` from the route's axis and a height, m.
            %   self.add_wire(role, conductor, x, height)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            earthline.internal.gateway('track_add_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_wire_between(self, varargin)
            %ADD_WIRE_BETWEEN Adds a wire in an Role that runs only between two positions, m. Where one wire ends and another of its
            %   role begins, they are one conductor.
            %   self.add_wire_between(role, conductor, x, height, from, to)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            earthline.internal.gateway('track_add_wire_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_between(self, varargin)
            %SET_BETWEEN Lets the track and its wires run only between two positions, m.
            %   self.set_between(from, to)
            earthline.internal.gateway('track_set_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_rail_height(self, varargin)
            %SET_RAIL_HEIGHT Raises the rails' centres to this height, m.
            %   self.set_rail_height(height)
            earthline.internal.gateway('track_set_rail_height', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_leakage_between(self, varargin)
            %ADD_LEAKAGE_BETWEEN Gives the stretch between two positions in m another leakage, S/m.
            %   self.add_leakage_between(from, to, leakage)
            earthline.internal.gateway('track_add_leakage_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = without_rails(varargin)
            %WITHOUT_RAILS A feeder line: wires in their roles, with no rails. A positive feeder then stands for the catenary, and
            %   a return wire for the rails.
            %   result = earthline.Track.without_rails(name)
            result = earthline.internal.gateway('track_new_without_rails', varargin{:});
            result = earthline.Track(result);
        end
    end
end
