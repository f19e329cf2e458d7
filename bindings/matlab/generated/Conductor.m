classdef Conductor < earthline.internal.Handle
%CONDUCTOR A round conductor, wherever it may be placed.
%
%   result = earthline.Conductor.solid(radius, resistivity, relative_permeability)
%     A solid wire: radius in m, resistivity in ohm m.
%
%   result = earthline.Conductor.tube(inner_radius, outer_radius, resistivity, relative_permeability)
%     A tube: radii in m, resistivity in ohm m.
%
%   result = earthline.Conductor.tube_with_hysteresis(inner_radius, outer_radius, resistivity, relative_permeability, loss_tangent, frequency)
%     A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its
%     relative permeability is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at
%     all frequencies.
%
%   result = earthline.Conductor.datasheet(resistance, gmr, diameter, frequency)
%     A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside diameter
%     in m, as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.
%
%   result = earthline.Conductor.datasheet_at_temperature(resistance, gmr, diameter, frequency, listed, working, coefficient)
%     `Conductor.datasheet` at the temperature `working`, for values that are listed at the temperature
%     `listed`, both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.
%
%   result = earthline.Conductor.with_internal_impedance(radius, internal_impedance)
%     A conductor of this radius in m, whose internal impedance in ohm/m is known.
%
%   self.set_insulation(outer_radius, relative_permittivity)
%     Covers the metal with lossless insulation out to this radius, m.
%
%   self.set_leakage(conductance)
%     Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation does not
%     leak, and a bare buried one leaks as the soil around it allows.
%
%   [radius, outer_radius] = self.radii()
%     The radius of the metal, and the radius over any insulation, m.
%
%   result = self.internal_impedance(frequency)
%     The impedance of the metal to a current that returns outside it, ohm/m.
%
%   [inner, outer, transfer] = self.surface_impedances(frequency)
%     The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one.
%
%   result = self.caveats(frequency)
%     Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Conductor(varargin)
            self.own('', varargin);
        end
        function varargout = set_insulation(self, varargin)
            %SET_INSULATION Covers the metal with lossless insulation out to this radius, m.
            %   self.set_insulation(outer_radius, relative_permittivity)
            earthline.internal.gateway('conductor_set_insulation', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_leakage(self, varargin)
            %SET_LEAKAGE Sets the conductance to remote earth, S/m. Without it, a conductor in air or under insulation does not
            %   leak, and a bare buried one leaks as the soil around it allows.
            %   self.set_leakage(conductance)
            earthline.internal.gateway('conductor_set_leakage', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function [radius, outer_radius] = radii(self, varargin)
            %RADII The radius of the metal, and the radius over any insulation, m.
            %   [radius, outer_radius] = self.radii()
            [radius, outer_radius] = earthline.internal.gateway('conductor_radii', self, varargin{:});
        end
        function result = internal_impedance(self, varargin)
            %INTERNAL_IMPEDANCE The impedance of the metal to a current that returns outside it, ohm/m.
            %   result = self.internal_impedance(frequency)
            result = earthline.internal.gateway('conductor_internal_impedance', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('conductor_caveats', self, varargin{1}))));
        end
        function [inner, outer, transfer] = surface_impedances(self, varargin)
            %SURFACE_IMPEDANCES The inner, outer and transfer impedance of the metal, ohm/m. A solid wire has only the outer one.
            %   [inner, outer, transfer] = self.surface_impedances(frequency)
            [inner, outer, transfer] = earthline.internal.gateway('conductor_surface_impedances', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('conductor_caveats', self, varargin{1}))));
        end
        function result = caveats(self, varargin)
            %CAVEATS Why its impedances may be off at a frequency in Hz. Those of a cross-section include these.
            %   result = self.caveats(frequency)
            result = earthline.internal.gateway('conductor_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
    methods (Static)
        function result = solid(varargin)
            %SOLID A solid wire: radius in m, resistivity in ohm m.
            %   result = earthline.Conductor.solid(radius, resistivity, relative_permeability)
            result = earthline.internal.gateway('conductor_new_solid', varargin{:});
            result = earthline.Conductor(result);
        end
        function result = tube(varargin)
            %TUBE A tube: radii in m, resistivity in ohm m.
            %   result = earthline.Conductor.tube(inner_radius, outer_radius, resistivity, relative_permeability)
            result = earthline.internal.gateway('conductor_new_tube', varargin{:});
            result = earthline.Conductor(result);
        end
        function result = tube_with_hysteresis(varargin)
            %TUBE_WITH_HYSTERESIS A tube of steel with hysteresis, or a solid wire if its inner radius is 0. At `frequency` Hz its
            %   relative permeability is the given one times 1 - j `loss_tangent`. The loss angle is nearly the same at
            %   all frequencies.
            %   result = earthline.Conductor.tube_with_hysteresis(inner_radius, outer_radius, resistivity,
            %   relative_permeability, loss_tangent, frequency)
            result = earthline.internal.gateway('conductor_new_tube_with_hysteresis', varargin{:});
            result = earthline.Conductor(result);
        end
        function result = datasheet(varargin)
            %DATASHEET A stranded conductor from its datasheet: resistance in ohm/m, geometric mean radius and outside diameter
            %   in m, as listed for a frequency in Hz (0 for DC). It has skin effect at other frequencies.
            %   result = earthline.Conductor.datasheet(resistance, gmr, diameter, frequency)
            result = earthline.internal.gateway('conductor_new_datasheet', varargin{:});
            result = earthline.Conductor(result);
        end
        function result = datasheet_at_temperature(varargin)
            %DATASHEET_AT_TEMPERATURE `Conductor.datasheet` at the temperature `working`, for values that are listed at the temperature
            %   `listed`, both in C. `coefficient` is the rise in resistivity per kelvin at 20 C.
            %   result = earthline.Conductor.datasheet_at_temperature(resistance, gmr, diameter, frequency, listed,
            %   working, coefficient)
            result = earthline.internal.gateway('conductor_new_datasheet_at_temperature', varargin{:});
            result = earthline.Conductor(result);
        end
        function result = with_internal_impedance(varargin)
            %WITH_INTERNAL_IMPEDANCE A conductor of this radius in m, whose internal impedance in ohm/m is known.
            %   result = earthline.Conductor.with_internal_impedance(radius, internal_impedance)
            result = earthline.internal.gateway('conductor_new_with_internal_impedance', varargin{:});
            result = earthline.Conductor(result);
        end
    end
end
