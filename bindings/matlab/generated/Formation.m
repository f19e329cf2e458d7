classdef Formation < earthline.internal.Handle
%FORMATION Lays cables and conductors side by side. A cable called "a" brings the conductors "a.core", "a.sheath"
%   and "a.armour", as far as it has them. Places are checked by `Formation.cross_section`.
%
%   result = earthline.Formation.in_earth(earth)
%     Starts a formation that is buried in this earth, at negative heights, or in the air above it.
%
%   result = earthline.Formation.in_tunnel(wall)
%     Starts a formation in the air inside a wall, which is its earth.
%
%   result = earthline.Formation.concentric()
%     Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.
%
%   self.add_cable(name, cable, x, height)
%     Adds a cable with its centre at `x` across the route and at `height`, in m.
%
%   self.add_conductor(name, conductor, x, height)
%     Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
%
%   self.add_flat(cable, x, height, spacing)
%     Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes.
%
%   self.add_trefoil(cable, x, height, spacing)
%     Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between
%     their axes.
%
%   self.set_proximity(included)
%     With false, current and charge spread evenly round each cable, as in most other tools. With true, as at
%     first, they may crowd to one side.
%
%   self.set_soil_admittance(included)
%     With false, the charging current of buried jackets ends on a perfect earth, as in most other tools. With
%     true, as at first, it passes through the soil.
%
%   result = self.cross_section()
%     Checks a formation's geometry and gives its cross-section, with rows in the order of the calls. The
%     formation stays usable.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Formation(varargin)
            self.own('', varargin);
        end
        function varargout = add_cable(self, varargin)
            %ADD_CABLE Adds a cable with its centre at `x` across the route and at `height`, in m.
            %   self.add_cable(name, cable, x, height)
            earthline.internal.gateway('formation_add_cable', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_conductor(self, varargin)
            %ADD_CONDUCTOR Adds a single conductor, such as an earth continuity conductor. It keeps its name as it is.
            %   self.add_conductor(name, conductor, x, height)
            earthline.internal.gateway('formation_add_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_flat(self, varargin)
            %ADD_FLAT Adds cables "a", "b" and "c" in a row about this centre, with `spacing` m between their axes.
            %   self.add_flat(cable, x, height, spacing)
            earthline.internal.gateway('formation_add_flat', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_trefoil(self, varargin)
            %ADD_TREFOIL Adds cables "a", "b" and "c" in a triangle about this centre, with "b" on top and `spacing` m between
            %   their axes.
            %   self.add_trefoil(cable, x, height, spacing)
            earthline.internal.gateway('formation_add_trefoil', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_proximity(self, varargin)
            %SET_PROXIMITY With false, current and charge spread evenly round each cable, as in most other tools. With true, as at
            %   first, they may crowd to one side.
            %   self.set_proximity(included)
            earthline.internal.gateway('formation_set_proximity', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_soil_admittance(self, varargin)
            %SET_SOIL_ADMITTANCE With false, the charging current of buried jackets ends on a perfect earth, as in most other tools. With
            %   true, as at first, it passes through the soil.
            %   self.set_soil_admittance(included)
            earthline.internal.gateway('formation_set_soil_admittance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = cross_section(self, varargin)
            %CROSS_SECTION Checks a formation's geometry and gives its cross-section, with rows in the order of the calls. The
            %   formation stays usable.
            %   result = self.cross_section()
            result = earthline.internal.gateway('formation_cross_section', self, varargin{:});
            result = earthline.CrossSection(result);
        end
    end
    methods (Static)
        function result = in_earth(varargin)
            %IN_EARTH Starts a formation that is buried in this earth, at negative heights, or in the air above it.
            %   result = earthline.Formation.in_earth(earth)
            result = earthline.internal.gateway('formation_new_in_earth', varargin{:});
            result = earthline.Formation(result);
        end
        function result = in_tunnel(varargin)
            %IN_TUNNEL Starts a formation in the air inside a wall, which is its earth.
            %   result = earthline.Formation.in_tunnel(wall)
            result = earthline.internal.gateway('formation_new_in_tunnel', varargin{:});
            result = earthline.Formation(result);
        end
        function result = concentric(varargin)
            %CONCENTRIC Starts a formation whose cables each have a perfect earth return on their jacket, and so do not couple.
            %   result = earthline.Formation.concentric()
            result = earthline.internal.gateway('formation_new_concentric', varargin{:});
            result = earthline.Formation(result);
        end
    end
end
