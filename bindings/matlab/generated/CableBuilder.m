classdef CableBuilder < earthline.internal.Handle
%CABLEBUILDER Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its
%   outer radius in m, and is checked as it is added. The first metal over the core is the sheath and the
%   second is the armour. Resistivities are in ohm m at the working temperature. In place of one core there
%   may be several cables side by side, and the first layer then fills the space around them.
%
%   result = earthline.CableBuilder()
%     Starts a cable with no layers.
%
%   self.add_core(conductor)
%     Adds the core: any bare conductor, such as a solid or a hollow one.
%
%   self.add_stranded_core(inner_radius, outer_radius, area, resistivity, relative_permeability)
%     Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a
%     duct.
%
%   self.add_cable(name, cable, x, height)
%     Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m. Under
%     the name "a", its metals are "a.core" and "a.sheath".
%
%   self.add_conductor(name, conductor, x, height)
%     Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its
%     name as it is.
%
%   self.add_trefoil(cable, x, height, spacing)
%     Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m
%     between their axes.
%
%   self.set_lay_length(lay_length)
%     Sets the length in m over which what is laid inside turns once about the axis. It is positive for the
%     hand of wires with a positive lay angle, and negative for the other. Without it the cores are straight.
%
%   self.name_last_layer(name)
%     Calls the last layer, which must be a sheath or armour, by this name, such as "pipe".
%
%   self.add_screen(outer_radius)
%     Adds a semiconducting screen that passes the charging current with no drop of voltage.
%
%   self.add_lossy_screen(outer_radius, resistivity, relative_permittivity)
%     Adds a semiconducting screen of known resistivity, which damps the fastest fronts.
%
%   self.add_insulation(outer_radius, relative_permittivity)
%     Adds lossless insulation, bedding or a jacket.
%
%   self.add_lossy_insulation(outer_radius, relative_permittivity, loss_tangent, frequency)
%     Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is
%     nearly the same at all frequencies.
%
%   self.add_tube(outer_radius, resistivity, relative_permeability)
%     Adds a sheath or armour of solid metal.
%
%   self.add_tape(outer_radius, overlap, resistivity, relative_permeability)
%     Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its
%     width.
%
%   self.add_wires(outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability)
%     Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians
%     to the axis.
%
%   self.add_tube_with_hysteresis(outer_radius, resistivity, relative_permeability, loss_tangent, frequency)
%     Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the
%     given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
%
%   self.add_wires_with_hysteresis(outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability, loss_tangent, frequency)
%     `CableBuilder.add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the
%     given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
%
%   result = self.build()
%     Makes the earthline.Cable.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CableBuilder(varargin)
            self.own('cable_builder_new', varargin);
        end
        function varargout = add_core(self, varargin)
            %ADD_CORE Adds the core: any bare conductor, such as a solid or a hollow one.
            %   self.add_core(conductor)
            earthline.internal.gateway('cable_builder_add_core', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_stranded_core(self, varargin)
            %ADD_STRANDED_CORE Adds a core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a
            %   duct.
            %   self.add_stranded_core(inner_radius, outer_radius, area, resistivity, relative_permeability)
            earthline.internal.gateway('cable_builder_add_stranded_core', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cable(self, varargin)
            %ADD_CABLE Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m. Under
            %   the name "a", its metals are "a.core" and "a.sheath".
            %   self.add_cable(name, cable, x, height)
            earthline.internal.gateway('cable_builder_add_cable', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_conductor(self, varargin)
            %ADD_CONDUCTOR Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its
            %   name as it is.
            %   self.add_conductor(name, conductor, x, height)
            earthline.internal.gateway('cable_builder_add_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_trefoil(self, varargin)
            %ADD_TREFOIL Lays cables "a", "b" and "c" inside, in a triangle about this point, with "b" on top and `spacing` m
            %   between their axes.
            %   self.add_trefoil(cable, x, height, spacing)
            earthline.internal.gateway('cable_builder_add_trefoil', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_lay_length(self, varargin)
            %SET_LAY_LENGTH Sets the length in m over which what is laid inside turns once about the axis. It is positive for the
            %   hand of wires with a positive lay angle, and negative for the other. Without it the cores are straight.
            %   self.set_lay_length(lay_length)
            earthline.internal.gateway('cable_builder_set_lay_length', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = name_last_layer(self, varargin)
            %NAME_LAST_LAYER Calls the last layer, which must be a sheath or armour, by this name, such as "pipe".
            %   self.name_last_layer(name)
            earthline.internal.gateway('cable_builder_name_last_layer', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_screen(self, varargin)
            %ADD_SCREEN Adds a semiconducting screen that passes the charging current with no drop of voltage.
            %   self.add_screen(outer_radius)
            earthline.internal.gateway('cable_builder_add_screen', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_lossy_screen(self, varargin)
            %ADD_LOSSY_SCREEN Adds a semiconducting screen of known resistivity, which damps the fastest fronts.
            %   self.add_lossy_screen(outer_radius, resistivity, relative_permittivity)
            earthline.internal.gateway('cable_builder_add_lossy_screen', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_insulation(self, varargin)
            %ADD_INSULATION Adds lossless insulation, bedding or a jacket.
            %   self.add_insulation(outer_radius, relative_permittivity)
            earthline.internal.gateway('cable_builder_add_insulation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_lossy_insulation(self, varargin)
            %ADD_LOSSY_INSULATION Adds insulation with this permittivity and tangent of its loss angle at `frequency` Hz. The angle is
            %   nearly the same at all frequencies.
            %   self.add_lossy_insulation(outer_radius, relative_permittivity, loss_tangent, frequency)
            earthline.internal.gateway('cable_builder_add_lossy_insulation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_tube(self, varargin)
            %ADD_TUBE Adds a sheath or armour of solid metal.
            %   self.add_tube(outer_radius, resistivity, relative_permeability)
            earthline.internal.gateway('cable_builder_add_tube', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_tape(self, varargin)
            %ADD_TAPE Adds a sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of its
            %   width.
            %   self.add_tape(outer_radius, overlap, resistivity, relative_permeability)
            earthline.internal.gateway('cable_builder_add_tape', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_wires(self, varargin)
            %ADD_WIRES Adds a sheath or armour of `count` round wires that reach out to `outer_radius`, at `lay_angle` radians
            %   to the axis.
            %   self.add_wires(outer_radius, count, wire_radius, lay_angle, resistivity, relative_permeability)
            earthline.internal.gateway('cable_builder_add_wires', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_tube_with_hysteresis(self, varargin)
            %ADD_TUBE_WITH_HYSTERESIS Adds a pipe or armour of solid steel with hysteresis: at `frequency` Hz its relative permeability is the
            %   given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
            %   self.add_tube_with_hysteresis(outer_radius, resistivity, relative_permeability, loss_tangent, frequency)
            earthline.internal.gateway('cable_builder_add_tube_with_hysteresis', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_wires_with_hysteresis(self, varargin)
            %ADD_WIRES_WITH_HYSTERESIS `CableBuilder.add_wires` for steel with hysteresis: at `frequency` Hz its relative permeability is the
            %   given one times 1 - j `loss_tangent`. The loss angle is nearly the same at all frequencies.
            %   self.add_wires_with_hysteresis(outer_radius, count, wire_radius, lay_angle, resistivity,
            %   relative_permeability, loss_tangent, frequency)
            earthline.internal.gateway('cable_builder_add_wires_with_hysteresis', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD The cable of the builder's layers. The builder stays usable.
            result = earthline.Cable(self, varargin{:});
        end
    end
end
