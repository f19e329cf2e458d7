classdef RodArrayBuilder < earthline.internal.Handle
%RODARRAYBUILDER Rods of any size at any places, and their wiring.
%
%   result = earthline.RodArrayBuilder(earth)
%     Starts an array of up to 4,000 rods that are added one by one.
%
%   self.add_rod(radius, length, x, y)
%     Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added.
%
%   self.add_wire(from, to)
%     Joins two rods that have been added by a straight run of the array's wire. Branches and loops are
%     allowed. Indexes count from 1 here, so add 1 to any that the text gives for `from` and `to`.
%
%   self.add_link(from, to, impedance)
%     Joins two rods that have been added by an impedance of its own, ohm. Indexes count from 1 here, so add 1
%     to any that the text gives for `from` and `to`.
%
%   result = self.build()
%     Makes the earthline.RodArray.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RodArrayBuilder(varargin)
            self.own('rod_array_builder_new', varargin);
        end
        function varargout = add_rod(self, varargin)
            %ADD_ROD Adds a rod at x and y. All are in m. Rods are numbered from 0 as they are added.
            %   self.add_rod(radius, length, x, y)
            earthline.internal.gateway('rod_array_builder_add_rod', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_wire(self, varargin)
            %ADD_WIRE Joins two rods that have been added by a straight run of the array's wire. Branches and loops are
            %   allowed.
            %   self.add_wire(from, to)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `from` and `to`.
            earthline.internal.gateway('rod_array_builder_add_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_link(self, varargin)
            %ADD_LINK Joins two rods that have been added by an impedance of its own, ohm.
            %   self.add_link(from, to, impedance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `from` and `to`.
            earthline.internal.gateway('rod_array_builder_add_link', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
            result = earthline.RodArray(self, varargin{:});
        end
    end
end
