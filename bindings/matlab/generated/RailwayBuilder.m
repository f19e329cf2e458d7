classdef RailwayBuilder < earthline.internal.Handle
%RAILWAYBUILDER Gathers the parts of a railway, in any order. They are checked by `Railway`.
%
%   result = earthline.RailwayBuilder(earth, frequency, from, to)
%     Starts a railway between two positions in m, fed at a frequency in Hz that is 0 for DC.
%
%   self.add_track(track)
%     Adds a copy of a track.
%
%   self.add_substation(name, position, emf, impedance, [track], [side])
%     Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m. A [] `track`
%     means all tracks. `side` is one of the choices below. `side` is 'no_side', 'before' or 'after'.
%
%   self.add_centre_tapped_substation(name, position, emf, impedance, [track], [side])
%     Adds two such sources, from catenary to rail and from rail to negative feeder. A [] `track` means all
%     tracks. `side` is 'no_side', 'before' or 'after'.
%
%   self.add_rectifier(name, position, voltage, impedance, [track], [side])
%     Adds a DC substation of this no-load voltage in V, which cannot take current back. A [] `track` means
%     all tracks. `side` is 'no_side', 'before' or 'after'.
%
%   self.add_autotransformer(name, position, leakage, [track], [side], [magnetising])
%     Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`.
%     `magnetising` is across the whole winding, and may be []. `track` and `side` are as for a substation.
%     `side` is 'no_side', 'before' or 'after'.
%
%   self.add_booster(name, track, position, secondary, leakage, magnetising, currents, voltages)
%     Adds a booster whose secondary is in 'rail' or 'negative_feeder'. Its saturation curve has n points of
%     RMS magnetising current in A and voltage in V; with 0 it is linear. `secondary` is 'contact',
%     'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   self.add_voltage_limiter(name, position, threshold, resistance, [track])
%     Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V
%     drives a current to remote earth through `resistance` in ohm. A [] `track` means all tracks.
%
%   self.add_cross_bonds(positions)
%     Joins the rails, return wires and earth wires of all tracks at these positions, m.
%
%   self.add_paralleling_posts(positions)
%     Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
%
%   self.add_earthing(position, impedance)
%     Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
%
%   self.add_lineside_wire(name, conductor, x, height)
%     Adds a wire along the whole route that no bond joins, at `x` and a height in m.
%
%   self.add_element(element)
%     Adds a copy of any element to the circuit.
%
%   self.set_endless_track(at_start, at_end)
%     With true, lets the rails run on for ever before the route's start, or after its end. With false they
%     are cut there.
%
%   self.set_max_iterations(iterations)
%     Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
%
%   self.set_rail_cell_length(length)
%     Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default
%     is 250 m.
%
%   self.add_line(name, line)
%     Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the
%     same, and the names of tracks and parts must differ throughout the network.
%
%   self.add_junction(track, position, other_track, other_position, neutral_section)
%     Joins two tracks, each at a position in m along its own line. With a `neutral_section` of true it joins
%     only their return circuits, and with false their catenaries and feeders too.
%
%   self.add_switch_along(name, track, position, is_open)
%     Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open`
%     is false or true.
%
%   self.add_switch_between(name, track, position, other_track, other_position, is_open)
%     Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is
%     false or true.
%
%   self.add_earth_between(from, to, earth)
%     Gives the stretch between two positions in m another earth.
%
%   self.add_lineside_wire_between(name, conductor, x, height, from, to)
%     Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
%
%   result = self.build()
%     Makes the earthline.Railway.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RailwayBuilder(varargin)
            self.own('railway_builder_new', varargin);
        end
        function varargout = add_track(self, varargin)
            %ADD_TRACK Adds a copy of a track.
            %   self.add_track(track)
            earthline.internal.gateway('railway_builder_add_track', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_substation(self, varargin)
            %ADD_SUBSTATION Adds an EMF in V behind an impedance in ohm, from catenary to rail at a position in m. A [] `track`
            %   means all tracks. `side` is one of the choices below.
            %   self.add_substation(name, position, emf, impedance, [track], [side])
            %   `side` is 'no_side', 'before' or 'after'.
            earthline.internal.gateway('railway_builder_add_substation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_centre_tapped_substation(self, varargin)
            %ADD_CENTRE_TAPPED_SUBSTATION Adds two such sources, from catenary to rail and from rail to negative feeder. A [] `track` means all
            %   tracks.
            %   self.add_centre_tapped_substation(name, position, emf, impedance, [track], [side])
            %   `side` is 'no_side', 'before' or 'after'.
            earthline.internal.gateway('railway_builder_add_centre_tapped_substation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_rectifier(self, varargin)
            %ADD_RECTIFIER Adds a DC substation of this no-load voltage in V, which cannot take current back. A [] `track` means
            %   all tracks.
            %   self.add_rectifier(name, position, voltage, impedance, [track], [side])
            %   `side` is 'no_side', 'before' or 'after'.
            earthline.internal.gateway('railway_builder_add_rectifier', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_autotransformer(self, varargin)
            %ADD_AUTOTRANSFORMER Adds an autotransformer whose winding current is (V catenary - 2 V rail + V feeder) / `leakage`.
            %   `magnetising` is across the whole winding, and may be []. `track` and `side` are as for a substation.
            %   self.add_autotransformer(name, position, leakage, [track], [side], [magnetising])
            %   `side` is 'no_side', 'before' or 'after'.
            earthline.internal.gateway('railway_builder_add_autotransformer', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_booster(self, varargin)
            %ADD_BOOSTER Adds a booster whose secondary is in 'rail' or 'negative_feeder'. Its saturation curve has n points of
            %   RMS magnetising current in A and voltage in V; with 0 it is linear.
            %   self.add_booster(name, track, position, secondary, leakage, magnetising, currents, voltages)
            %   `secondary` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire'
            %   or 'rail'.
            earthline.internal.gateway('railway_builder_add_booster', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_voltage_limiter(self, varargin)
            %ADD_VOLTAGE_LIMITER Adds a voltage limiter at a position in m. Whatever the rails' potential has above `threshold` in V
            %   drives a current to remote earth through `resistance` in ohm. A [] `track` means all tracks.
            %   self.add_voltage_limiter(name, position, threshold, resistance, [track])
            earthline.internal.gateway('railway_builder_add_voltage_limiter', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cross_bonds(self, varargin)
            %ADD_CROSS_BONDS Joins the rails, return wires and earth wires of all tracks at these positions, m.
            %   self.add_cross_bonds(positions)
            earthline.internal.gateway('railway_builder_add_cross_bonds', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_paralleling_posts(self, varargin)
            %ADD_PARALLELING_POSTS Joins the catenaries of all tracks at these positions in m, and their autotransformer feeders too.
            %   self.add_paralleling_posts(positions)
            earthline.internal.gateway('railway_builder_add_paralleling_posts', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earthing(self, varargin)
            %ADD_EARTHING Cross-bonds the tracks at a position in m, and earths them through an impedance in ohm.
            %   self.add_earthing(position, impedance)
            earthline.internal.gateway('railway_builder_add_earthing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_lineside_wire(self, varargin)
            %ADD_LINESIDE_WIRE Adds a wire along the whole route that no bond joins, at `x` and a height in m.
            %   self.add_lineside_wire(name, conductor, x, height)
            earthline.internal.gateway('railway_builder_add_lineside_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_element(self, varargin)
            %ADD_ELEMENT Adds a copy of any element to the circuit.
            %   self.add_element(element)
            earthline.internal.gateway('railway_builder_add_element', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_endless_track(self, varargin)
            %SET_ENDLESS_TRACK With true, lets the rails run on for ever before the route's start, or after its end. With false they
            %   are cut there.
            %   self.set_endless_track(at_start, at_end)
            earthline.internal.gateway('railway_builder_set_endless_track', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_max_iterations(self, varargin)
            %SET_MAX_ITERATIONS Sets how many steps an iteration may take, from 1 to 10,000. The default is 200.
            %   self.set_max_iterations(iterations)
            earthline.internal.gateway('railway_builder_set_max_iterations', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_rail_cell_length(self, varargin)
            %SET_RAIL_CELL_LENGTH Sets the longest stretch in m over which a rail with a measured table keeps one impedance. The default
            %   is 250 m.
            %   self.set_rail_cell_length(length)
            earthline.internal.gateway('railway_builder_set_rail_cell_length', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_line(self, varargin)
            %ADD_LINE Adds a copy of another builder as a named line, with positions of its own. Its frequency must be the
            %   same, and the names of tracks and parts must differ throughout the network.
            %   self.add_line(name, line)
            earthline.internal.gateway('railway_builder_add_line', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_junction(self, varargin)
            %ADD_JUNCTION Joins two tracks, each at a position in m along its own line. With a `neutral_section` of true it joins
            %   only their return circuits, and with false their catenaries and feeders too.
            %   self.add_junction(track, position, other_track, other_position, neutral_section)
            earthline.internal.gateway('railway_builder_add_junction', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_switch_along(self, varargin)
            %ADD_SWITCH_ALONG Adds a switch along a track at a position in m, which is a neutral section while it is open. `is_open`
            %   is false or true.
            %   self.add_switch_along(name, track, position, is_open)
            earthline.internal.gateway('railway_builder_add_switch_along', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_switch_between(self, varargin)
            %ADD_SWITCH_BETWEEN Adds a switch between the catenaries and live feeders of two tracks, at positions in m. `is_open` is
            %   false or true.
            %   self.add_switch_between(name, track, position, other_track, other_position, is_open)
            earthline.internal.gateway('railway_builder_add_switch_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earth_between(self, varargin)
            %ADD_EARTH_BETWEEN Gives the stretch between two positions in m another earth.
            %   self.add_earth_between(from, to, earth)
            earthline.internal.gateway('railway_builder_add_earth_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_lineside_wire_between(self, varargin)
            %ADD_LINESIDE_WIRE_BETWEEN Adds a wire that no bond joins, at `x` and a height in m, between two positions in m.
            %   self.add_lineside_wire_between(name, conductor, x, height, from, to)
            earthline.internal.gateway('railway_builder_add_lineside_wire_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the railway, builds its circuit and factors it. The builder is left as it was.
            result = earthline.Railway(self, varargin{:});
        end
    end
end
