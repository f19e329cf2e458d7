classdef CableBuilder < earthline.internal.Handle
%CABLEBUILDER Collects a cable's layers from the inside out. Each starts where the last one ended, is given by its
%   outer radius in m, and is checked as it is added. The first metal over the core is the sheath and the
%   second is the armour. Resistivities are in ohm m at the working temperature.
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
        function result = build(self, varargin)
            %BUILD The cable of the builder's layers. The builder stays usable.
            result = earthline.Cable(self, varargin{:});
        end
    end
end
