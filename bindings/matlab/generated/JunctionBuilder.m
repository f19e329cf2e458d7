classdef JunctionBuilder < earthline.internal.Handle
%JUNCTIONBUILDER Gathers the lines and impedances of a junction, and checks each as it is added. A conductor with no
%   connection is open.
%
%   result = earthline.JunctionBuilder(arriving)
%     Starts a junction at the end of the line with these waves.
%
%   self.add_line(leaving, wiring)
%     Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`. With three
%     cables in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}. Indexes count from 1 here, so add
%     1 to any that the text gives for `wiring`.
%
%   self.add_branch(leaving, pairs)
%     Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of the connections.
%     `pairs` is m by 2. Indexes count from 1 here, so add 1 to any that the text gives for `pairs`.
%
%   self.add_impedance(from, to, impedance)
%     Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count
%     first, and then those of each line that has been added. Indexes count from 1 here, so add 1 to any that
%     the text gives for `from` and `to`.
%
%   self.add_earth(conductor, impedance)
%     `JunctionBuilder.add_impedance` from a conductor to earth. Indexes count from 1 here, so add 1 to any
%     that the text gives for `conductor`.
%
%   result = self.build()
%     Makes the earthline.Junction.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = JunctionBuilder(varargin)
            self.own('junction_builder_new', varargin);
        end
        function varargout = add_line(self, varargin)
            %ADD_LINE Adds a line of as many conductors, in which arriving conductor k continues as `wiring[k]`. With three
            %   cables in the order core, sheath, a cross-bond is {0, 3, 2, 5, 4, 1}.
            %   self.add_line(leaving, wiring)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `wiring`.
            earthline.internal.gateway('junction_builder_add_line', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_branch(self, varargin)
            %ADD_BRANCH Adds a line of any size. `pairs` holds an arriving and a leaving conductor for each of the connections.
            %   self.add_branch(leaving, pairs)
            %   `pairs` is m by 2.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `pairs`.
            earthline.internal.gateway('junction_builder_add_branch', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_impedance(self, varargin)
            %ADD_IMPEDANCE Adds an impedance in ohm, which may be zero, between two conductors. The arriving conductors count
            %   first, and then those of each line that has been added.
            %   self.add_impedance(from, to, impedance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `from` and `to`.
            earthline.internal.gateway('junction_builder_add_impedance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earth(self, varargin)
            %ADD_EARTH `JunctionBuilder.add_impedance` from a conductor to earth.
            %   self.add_earth(conductor, impedance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `conductor`.
            earthline.internal.gateway('junction_builder_add_earth', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Solves the builder's junction. The builder stays usable.
            result = earthline.Junction(self, varargin{:});
        end
    end
end
