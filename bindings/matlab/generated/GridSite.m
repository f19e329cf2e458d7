classdef GridSite < earthline.internal.Handle
%GRIDSITE A piece of land, and the conductor and rods that its grid may be made of. Lengths are in m. A design has
%   a conductor all along the outline, straight conductors across it in two directions at right angles, and
%   rods on the outline or at crossings.
%
%   result = earthline.GridSite(earth, corners, conductor, height, cost)
%     A site whose grid is of this bare conductor, at a `height` that is negative below the surface. `corners`
%     holds x and y for each of the outline's n corners. `cost` is that of a metre, in any unit. `corners` is
%     m by 2.
%
%   self.set_rods(conductor, length, cost)
%     Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each.
%
%   self.set_rod_spacing(spacing)
%     Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the
%     way around the outline.
%
%   self.set_minimum_spacing(spacing)
%     Keeps parallel conductors at least this far apart. Otherwise that is 1 m.
%
%   self.set_maximum_spacing(spacing)
%     Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to.
%
%   self.set_pitch(pitch)
%     Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at
%     most 0.25 m, or more where that would make over 400.
%
%   self.set_touch_area(corners)
%     Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
%     `corners` holds x and y for each of its n corners. `corners` is m by 2.
%
%   self.set_feed(x, y, frequency)
%     Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the
%     impedance of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
%
%   self.set_accuracy(accuracy)
%     Confirms the design at this accuracy, as in `GridBuilder.set_accuracy`. It is otherwise 0.01.
%
%   result = self.cheapest(current, touch, step, [threads])
%     The cheapest design that the search finds whose touch and step voltages keep these limits, for a current
%     in A from the grid into the soil. If none does, it gives the closest, so ask `GridDesign.passes`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = GridSite(varargin)
            self.own('grid_site_new', varargin);
        end
        function varargout = set_rods(self, varargin)
            %SET_RODS Offers rods of this bare conductor, which reach `length` down from the grid and cost this much each.
            %   self.set_rods(conductor, length, cost)
            earthline.internal.gateway('grid_site_set_rods', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_rod_spacing(self, varargin)
            %SET_ROD_SPACING Keeps rods at least this far apart. Otherwise that is their length, within a 400th to an eighth of the
            %   way around the outline.
            %   self.set_rod_spacing(spacing)
            earthline.internal.gateway('grid_site_set_rod_spacing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_minimum_spacing(self, varargin)
            %SET_MINIMUM_SPACING Keeps parallel conductors at least this far apart. Otherwise that is 1 m.
            %   self.set_minimum_spacing(spacing)
            earthline.internal.gateway('grid_site_set_minimum_spacing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_maximum_spacing(self, varargin)
            %SET_MAXIMUM_SPACING Keeps every mesh within this length and width, so that plant has a conductor close by to be bonded to.
            %   self.set_maximum_spacing(spacing)
            earthline.internal.gateway('grid_site_set_maximum_spacing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_pitch(self, varargin)
            %SET_PITCH Lays conductors only at even steps of at most this length across the outline. Otherwise a step is at
            %   most 0.25 m, or more where that would make over 400.
            %   self.set_pitch(pitch)
            earthline.internal.gateway('grid_site_set_pitch', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_touch_area(self, varargin)
            %SET_TOUCH_AREA Holds the touch limit in a polygon in place of the outline. It may reach beyond the grid, as at a fence.
            %   `corners` holds x and y for each of its n corners.
            %   self.set_touch_area(corners)
            %   `corners` is m by 2.
            earthline.internal.gateway('grid_site_set_touch_area', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_feed(self, varargin)
            %SET_FEED Designs for a current of this frequency in Hz that enters the conductor nearest to x and y, with the
            %   impedance of the metal. Otherwise the grid is at one potential, as IEEE 80 takes it.
            %   self.set_feed(x, y, frequency)
            earthline.internal.gateway('grid_site_set_feed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_accuracy(self, varargin)
            %SET_ACCURACY Confirms the design at this accuracy, as in `GridBuilder.set_accuracy`. It is otherwise 0.01.
            %   self.set_accuracy(accuracy)
            earthline.internal.gateway('grid_site_set_accuracy', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = cheapest(self, varargin)
            %CHEAPEST The cheapest design that the search finds whose touch and step voltages keep these limits, for a current
            %   in A from the grid into the soil. If none does, it gives the closest, so ask `GridDesign.passes`.
            %   result = self.cheapest(current, touch, step, [threads])
            result = earthline.internal.gateway('grid_site_cheapest', self, varargin{:});
            result = earthline.GridDesign(result);
        end
    end
end
