classdef CableRouteBuilder < earthline.internal.Handle
%CABLEROUTEBUILDER Gathers the minor sections and the earthing of a cable route.
%
%   result = earthline.CableRouteBuilder(bonding)
%     Starts a route with one of the Bonding constants. `bonding` is 'solid', 'single_point', 'cross' or
%     'continuous_cross'.
%
%   self.add_sections(cross_section, lengths)
%     Adds minor sections of these lengths in m after those already given. The cross-section must have three
%     cables, each with conductors named as "a.core" and "a.sheath" are.
%
%   self.set_transposed(transposed)
%     With true, the cables change places at each joint, so that a crossed sheath keeps its place in the
%     trench. With false, as at first, they do not.
%
%   self.set_earthing(impedance)
%     Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
%
%   self.set_end_earthing(start, end)
%     Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
%
%   self.set_earthing_leads(impedance)
%     Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
%
%   self.set_crossing_leads(impedance)
%     Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
%
%   result = self.build()
%     Makes the earthline.CableRoute.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CableRouteBuilder(varargin)
            self.own('cable_route_builder_new', varargin);
        end
        function varargout = add_sections(self, varargin)
            %ADD_SECTIONS Adds minor sections of these lengths in m after those already given. The cross-section must have three
            %   cables, each with conductors named as "a.core" and "a.sheath" are.
            %   self.add_sections(cross_section, lengths)
            earthline.internal.gateway('cable_route_builder_add_sections', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_transposed(self, varargin)
            %SET_TRANSPOSED With true, the cables change places at each joint, so that a crossed sheath keeps its place in the
            %   trench. With false, as at first, they do not.
            %   self.set_transposed(transposed)
            earthline.internal.gateway('cable_route_builder_set_transposed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_earthing(self, varargin)
            %SET_EARTHING Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
            %   self.set_earthing(impedance)
            earthline.internal.gateway('cable_route_builder_set_earthing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_end_earthing(self, varargin)
            %SET_END_EARTHING Gives the two ends an earthing impedance of their own, such as a substation's, ohm.
            %   self.set_end_earthing(start, end)
            earthline.internal.gateway('cable_route_builder_set_end_earthing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_earthing_leads(self, varargin)
            %SET_EARTHING_LEADS Puts a lead of this impedance between each sheath and its earthing point, in place of a perfect bond.
            %   self.set_earthing_leads(impedance)
            earthline.internal.gateway('cable_route_builder_set_earthing_leads', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_crossing_leads(self, varargin)
            %SET_CROSSING_LEADS Puts a lead of this impedance in each crossing from sheath to sheath, in place of a perfect bond.
            %   self.set_crossing_leads(impedance)
            earthline.internal.gateway('cable_route_builder_set_crossing_leads', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's route and builds its circuit. The builder stays usable.
            result = earthline.CableRoute(self, varargin{:});
        end
    end
end
