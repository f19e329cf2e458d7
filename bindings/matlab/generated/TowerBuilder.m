classdef TowerBuilder < earthline.internal.Handle
%TOWERBUILDER Gathers the wires of a tower and their roles, in any order. `Tower` checks them.
%
%   result = earthline.TowerBuilder(earth)
%     Starts a tower that stands on this earth.
%
%   self.add_wire(name, conductor, x, height, sag)
%     Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan, all
%     in m. It acts at its mean height. It must also get a role, as a phase or as earthed.
%
%   self.add_bundle(name, conductor, x, height, sag, count, spacing)
%     Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m and
%     a level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
%
%   self.add_cable(name, cable, x, height, sag)
%     Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name
%     "n", its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no
%     sag.
%
%   self.add_phase(name, wires)
%     Marks wires or cable conductors as one phase, which may share a name with one of them.
%
%   self.add_earthed(wires)
%     Marks wires or cable conductors as earthed: ground wires, neutrals and screens.
%
%   self.add_circuit(first, second, third)
%     Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases
%     needs no mark: they are circuit 0.
%
%   self.set_formula(formula)
%     Chooses the earth formula, one of the Formula constants. `formula` is 'exact', 'two_term_carson' or
%     'deri'.
%
%   self.set_proximity(included)
%     With true, current and charge may crowd to one side of a wire or a cable, as in a formation. With false,
%     as at first, they spread evenly.
%
%   result = self.build()
%     Makes the earthline.Tower.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = TowerBuilder(varargin)
            self.own('tower_builder_new', varargin);
        end
        function varargout = add_wire(self, varargin)
            %ADD_WIRE Adds a wire that is held at `x` across the route and at `height`, and hangs `sag` lower at midspan, all
            %   in m. It acts at its mean height. It must also get a role, as a phase or as earthed.
            %   self.add_wire(name, conductor, x, height, sag)
            earthline.internal.gateway('tower_builder_add_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_bundle(self, varargin)
            %ADD_BUNDLE Adds a wire that is a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m and
            %   a level top. Under the name "n", they are "n.0", "n.1" and so on, and take their role as "n".
            %   self.add_bundle(name, conductor, x, height, sag, count, spacing)
            earthline.internal.gateway('tower_builder_add_bundle', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cable(self, varargin)
            %ADD_CABLE Adds a cable, such as a concentric-neutral or a tape-shielded one, placed as a wire is. Under the name
            %   "n", its conductors are "n.core", "n.sheath" and "n.armour", and each takes a role. A buried one has no
            %   sag.
            %   self.add_cable(name, cable, x, height, sag)
            earthline.internal.gateway('tower_builder_add_cable', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_phase(self, varargin)
            %ADD_PHASE Marks wires or cable conductors as one phase, which may share a name with one of them.
            %   self.add_phase(name, wires)
            earthline.internal.gateway('tower_builder_add_phase', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earthed(self, varargin)
            %ADD_EARTHED Marks wires or cable conductors as earthed: ground wires, neutrals and screens.
            %   self.add_earthed(wires)
            earthline.internal.gateway('tower_builder_add_earthed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_circuit(self, varargin)
            %ADD_CIRCUIT Marks three phases, in their order of rotation, as the next circuit. A tower with just three phases
            %   needs no mark: they are circuit 0.
            %   self.add_circuit(first, second, third)
            earthline.internal.gateway('tower_builder_add_circuit', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_formula(self, varargin)
            %SET_FORMULA Chooses the earth formula, one of the Formula constants.
            %   self.set_formula(formula)
            %   `formula` is 'exact', 'two_term_carson' or 'deri'.
            earthline.internal.gateway('tower_builder_set_formula', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_proximity(self, varargin)
            %SET_PROXIMITY With true, current and charge may crowd to one side of a wire or a cable, as in a formation. With false,
            %   as at first, they spread evenly.
            %   self.set_proximity(included)
            earthline.internal.gateway('tower_builder_set_proximity', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays
            %   usable.
            result = earthline.Tower(self, varargin{:});
        end
    end
end
