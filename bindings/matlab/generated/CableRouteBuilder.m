classdef CableRouteBuilder < earthline.internal.Handle
%CABLEROUTEBUILDER Gathers the minor sections, the spans and the earthing of a cable route, from its start to its end.
%
%   result = earthline.CableRouteBuilder(bonding)
%     Starts a route with one of the Bonding constants. `bonding` is 'solid', 'single_point', 'cross',
%     'continuous_cross' or 'single_point_at_end'.
%
%   self.add_sections(cross_section, lengths)
%     Adds minor sections of these lengths in m after all that is already given. A conductor named as "a.core"
%     is a phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
%
%   self.continue_section(cross_section, length)
%     Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under
%     a road, or an earth continuity conductor that changes sides halfway.
%
%   self.start_stretch(bonding)
%     Starts a new stretch of cable at an earthing point, with one of the Bonding constants. The minor
%     sections that follow may have other cables and conductors than those before. `bonding` is 'solid',
%     'single_point', 'cross', 'continuous_cross' or 'single_point_at_end'.
%
%   self.add_overhead(cross_section, phases, earth_wires, spans)
%     Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the
%     route's phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing.
%     A tower at which a cable ends shares the cable's earthing point and has its earthing.
%
%   self.add_circuit(cables)
%     Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is
%     before ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to
%     the last dot.
%
%   self.set_parallel(parallel)
%     With true, the circuits are joined phase by phase at both ends, and wherever their number changes, so
%     that they share one load. With false, as at first, each has its own.
%
%   self.set_transposed(transposed)
%     With true, the cables change places at each joint, so that a crossed sheath keeps its place in the
%     trench. With false, as at first, they do not.
%
%   self.set_earthing(impedance)
%     Sets the impedance from each earthing point to remote earth, ohm. It may be zero.
%
%   self.set_footing(impedance)
%     Sets the impedance from each tower of an overhead line to remote earth, ohm.
%
%   self.set_earthing_at(index, impedance)
%     Gives the earthing point at one of the route's positions an impedance of its own, in place of any other,
%     ohm. Indexes count from 1 here, so add 1 to any that the text gives for `index`.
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
            %ADD_SECTIONS Adds minor sections of these lengths in m after all that is already given. A conductor named as "a.core"
            %   is a phase. Its sheath is "a.sheath", or else the metal that encloses it together with other cores.
            %   self.add_sections(cross_section, lengths)
            earthline.internal.gateway('cable_route_builder_add_sections', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = continue_section(self, varargin)
            %CONTINUE_SECTION Lengthens the last minor section by `length` m of another cross-section, with no joint: for ducts under
            %   a road, or an earth continuity conductor that changes sides halfway.
            %   self.continue_section(cross_section, length)
            earthline.internal.gateway('cable_route_builder_continue_section', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = start_stretch(self, varargin)
            %START_STRETCH Starts a new stretch of cable at an earthing point, with one of the Bonding constants. The minor
            %   sections that follow may have other cables and conductors than those before.
            %   self.start_stretch(bonding)
            %   `bonding` is 'solid', 'single_point', 'cross', 'continuous_cross' or 'single_point_at_end'.
            earthline.internal.gateway('cable_route_builder_start_stretch', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_overhead(self, varargin)
            %ADD_OVERHEAD Adds overhead line with spans of these lengths in m. `phases` are its conductors in the order of the
            %   route's phases, and `earth_wires` are all the others. Each tower is an earthing point with the footing.
            %   A tower at which a cable ends shares the cable's earthing point and has its earthing.
            %   self.add_overhead(cross_section, phases, earth_wires, spans)
            earthline.internal.gateway('cable_route_builder_add_overhead', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_circuit(self, varargin)
            %ADD_CIRCUIT Marks one to three cables, in their order of rotation, as the next circuit. Each is named as its core is
            %   before ".core". Up to three cables need no mark. Nor do more, if each circuit's names share all up to
            %   the last dot.
            %   self.add_circuit(cables)
            earthline.internal.gateway('cable_route_builder_add_circuit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_parallel(self, varargin)
            %SET_PARALLEL With true, the circuits are joined phase by phase at both ends, and wherever their number changes, so
            %   that they share one load. With false, as at first, each has its own.
            %   self.set_parallel(parallel)
            earthline.internal.gateway('cable_route_builder_set_parallel', self, varargin{:});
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
        function varargout = set_footing(self, varargin)
            %SET_FOOTING Sets the impedance from each tower of an overhead line to remote earth, ohm.
            %   self.set_footing(impedance)
            earthline.internal.gateway('cable_route_builder_set_footing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_earthing_at(self, varargin)
            %SET_EARTHING_AT Gives the earthing point at one of the route's positions an impedance of its own, in place of any other,
            %   ohm.
            %   self.set_earthing_at(index, impedance)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            earthline.internal.gateway('cable_route_builder_set_earthing_at', self, varargin{:});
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
