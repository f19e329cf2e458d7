classdef GridBuilder < earthline.internal.Handle
%GRIDBUILDER Describes a grid. It needs a conductor and a feed. Lengths are in m, and a height is negative below the
%   surface. Each conductor belongs to a named electrode. Conductors join wherever they touch, and an
%   electrode must be in one piece. An insulated conductor does not leak and joins only at its ends.
%   Conductors are numbered from 0 as they are added.
%
%   result = earthline.GridBuilder(earth)
%     Starts a grid in this earth.
%
%   self.add_conductor(electrode, conductor, x_1, y_1, height_1, x_2, y_2, height_2)
%     Adds a straight conductor between two points, in any direction.
%
%   self.add_rod(electrode, conductor, x, y, height, length)
%     Adds a vertical rod that reaches `length` down from its top at this point.
%
%   self.add_ring(electrode, conductor, x, y, height, radius)
%     Adds a horizontal ring of this radius about a point. It counts as one conductor.
%
%   self.add_rectangle(electrode, conductor, x, y, height, size_x, size_y, meshes_x, meshes_y)
%     Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes
%     along each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
%
%   self.set_feed(x, y, height)
%     Feeds the current at a point on a conductor. An electrode with no feed floats.
%
%   self.add_extra_feed(x, y, height, share)
%     Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return
%     electrode. The impedance is then the feed's rise over its own current, with all feeds at work.
%
%   self.set_dispersion(dispersion)
%     Lets each layer's conductivity and permittivity change with frequency, by one of the Dispersion
%     constants. The earth's resistivities are those at DC, and it must have no permittivity of its own.
%     `dispersion` is 'mean', 'relatively_conservative' or 'conservative'.
%
%   self.set_accuracy(accuracy)
%     Asks for a mesh that gives the impedance within this fraction, and the surface potential within this
%     fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
%
%   self.set_longest_segment(length)
%     Also keeps every segment of the mesh within this length.
%
%   result = self.build()
%     Makes the earthline.Grid.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = GridBuilder(varargin)
            self.own('grid_builder_new', varargin);
        end
        function varargout = add_conductor(self, varargin)
            %ADD_CONDUCTOR Adds a straight conductor between two points, in any direction.
            %   self.add_conductor(electrode, conductor, x_1, y_1, height_1, x_2, y_2, height_2)
            earthline.internal.gateway('grid_builder_add_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_rod(self, varargin)
            %ADD_ROD Adds a vertical rod that reaches `length` down from its top at this point.
            %   self.add_rod(electrode, conductor, x, y, height, length)
            earthline.internal.gateway('grid_builder_add_rod', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_ring(self, varargin)
            %ADD_RING Adds a horizontal ring of this radius about a point. It counts as one conductor.
            %   self.add_ring(electrode, conductor, x, y, height, radius)
            earthline.internal.gateway('grid_builder_add_ring', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_rectangle(self, varargin)
            %ADD_RECTANGLE Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes
            %   along each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
            %   self.add_rectangle(electrode, conductor, x, y, height, size_x, size_y, meshes_x, meshes_y)
            earthline.internal.gateway('grid_builder_add_rectangle', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_feed(self, varargin)
            %SET_FEED Feeds the current at a point on a conductor. An electrode with no feed floats.
            %   self.set_feed(x, y, height)
            earthline.internal.gateway('grid_builder_set_feed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_extra_feed(self, varargin)
            %ADD_EXTRA_FEED Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return
            %   electrode. The impedance is then the feed's rise over its own current, with all feeds at work.
            %   self.add_extra_feed(x, y, height, share)
            earthline.internal.gateway('grid_builder_add_extra_feed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_dispersion(self, varargin)
            %SET_DISPERSION Lets each layer's conductivity and permittivity change with frequency, by one of the Dispersion
            %   constants. The earth's resistivities are those at DC, and it must have no permittivity of its own.
            %   self.set_dispersion(dispersion)
            %   `dispersion` is 'mean', 'relatively_conservative' or 'conservative'.
            earthline.internal.gateway('grid_builder_set_dispersion', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_accuracy(self, varargin)
            %SET_ACCURACY Asks for a mesh that gives the impedance within this fraction, and the surface potential within this
            %   fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
            %   self.set_accuracy(accuracy)
            earthline.internal.gateway('grid_builder_set_accuracy', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_longest_segment(self, varargin)
            %SET_LONGEST_SEGMENT Also keeps every segment of the mesh within this length.
            %   self.set_longest_segment(length)
            earthline.internal.gateway('grid_builder_set_longest_segment', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
            result = earthline.Grid(self, varargin{:});
        end
    end
end
