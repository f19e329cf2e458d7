classdef Remedy < earthline.internal.Handle
%REMEDY Something that could be installed, with its cost in any one unit. Places are distances on a victim, m.
%
%   result = earthline.Remedy.earth(conductor, distance, impedance, cost)
%     An earthing point of this impedance. Put any decoupler in series.
%
%   result = earthline.Remedy.electrode(conductor, distance, impedance, cost)
%     An earthing point that takes the local soil's potential beside a straight source too. On a map every
%     earth does.
%
%   result = earthline.Remedy.insulating_joint(conductor, distance, cost)
%     A cut. Whatever connects there and names no side goes to that of the greater distances.
%
%   result = earthline.Remedy.drainage_coil(a, b, distance, impedance, cost)
%     A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote
%     earth.
%
%   result = earthline.Remedy.gradient_wire(conductor, from, to, wires, cost)
%     Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x
%     is their offset from its route.
%
%   result = earthline.Remedy.screening_conductor(victim, cost)
%     Wires on a path of their own, as a victim with their earths. It may have no other elements than
%     impedances.
%
%   result = self.kind()
%     What it is: one of the RemedyKind constants. The result is 'earth', 'electrode', 'insulating_joint',
%     'drainage_coil', 'gradient_wire' or 'screening_conductor'.
%
%   result = self.conductor()
%     The conductor that it is put on, or a screening conductor's own name.
%
%   [from, to] = self.distances()
%     Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
%
%   result = self.cost()
%     Its cost.
%
%   result = self.text()
%     One line that says what to install, and where.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Remedy(varargin)
            self.own('', varargin);
        end
        function result = kind(self, varargin)
            %KIND What it is: one of the RemedyKind constants.
            %   result = self.kind()
            %   The result is 'earth', 'electrode', 'insulating_joint', 'drainage_coil', 'gradient_wire' or
            %   'screening_conductor'.
            result = earthline.internal.gateway('remedy_kind', self, varargin{:});
        end
        function result = conductor(self, varargin)
            %CONDUCTOR The conductor that it is put on, or a screening conductor's own name.
            %   result = self.conductor()
            result = earthline.internal.gateway('remedy_conductor', self, varargin{:});
        end
        function [from, to] = distances(self, varargin)
            %DISTANCES Where it starts and ends on that conductor, m. The two are equal unless it is a wire.
            %   [from, to] = self.distances()
            [from, to] = earthline.internal.gateway('remedy_distances', self, varargin{:});
        end
        function result = cost(self, varargin)
            %COST Its cost.
            %   result = self.cost()
            result = earthline.internal.gateway('remedy_cost', self, varargin{:});
        end
        function result = text(self, varargin)
            %TEXT One line that says what to install, and where.
            %   result = self.text()
            result = earthline.internal.gateway('remedy_text', self, varargin{:});
        end
    end
    methods (Static)
        function result = earth(varargin)
            %EARTH An earthing point of this impedance. Put any decoupler in series.
            %   result = earthline.Remedy.earth(conductor, distance, impedance, cost)
            result = earthline.internal.gateway('remedy_new_earth', varargin{:});
            result = earthline.Remedy(result);
        end
        function result = electrode(varargin)
            %ELECTRODE An earthing point that takes the local soil's potential beside a straight source too. On a map every
            %   earth does.
            %   result = earthline.Remedy.electrode(conductor, distance, impedance, cost)
            result = earthline.internal.gateway('remedy_new_electrode', varargin{:});
            result = earthline.Remedy(result);
        end
        function result = insulating_joint(varargin)
            %INSULATING_JOINT A cut. Whatever connects there and names no side goes to that of the greater distances.
            %   result = earthline.Remedy.insulating_joint(conductor, distance, cost)
            result = earthline.internal.gateway('remedy_new_insulating_joint', varargin{:});
            result = earthline.Remedy(result);
        end
        function result = drainage_coil(varargin)
            %DRAINAGE_COIL A coil across two wires whose centre is earthed. `impedance` is that from both wires together to remote
            %   earth.
            %   result = earthline.Remedy.drainage_coil(a, b, distance, impedance, cost)
            result = earthline.internal.gateway('remedy_new_drainage_coil', varargin{:});
            result = earthline.Remedy(result);
        end
        function result = gradient_wire(varargin)
            %GRADIENT_WIRE Bare buried wires that follow a conductor between two distances, and are bonded to it at both. Their x
            %   is their offset from its route.
            %   result = earthline.Remedy.gradient_wire(conductor, from, to, wires, cost)
            result = earthline.internal.gateway('remedy_new_gradient_wire', varargin{:});
            result = earthline.Remedy(result);
        end
        function result = screening_conductor(varargin)
            %SCREENING_CONDUCTOR Wires on a path of their own, as a victim with their earths. It may have no other elements than
            %   impedances.
            %   result = earthline.Remedy.screening_conductor(victim, cost)
            result = earthline.internal.gateway('remedy_new_screening_conductor', varargin{:});
            result = earthline.Remedy(result);
        end
    end
end
