classdef Victim < earthline.internal.Handle
%VICTIM Conductors that share a path near a source. Every place on it is a distance in m, in a terminal too: the
%   chainage of its alignment, or the distance along its route. It is checked as a whole when a study is
%   made.
%
%   result = earthline.Victim(route, cross_section)
%     Lays a cross-section along a route. A conductor's x is then its offset from the route. Its name must
%     differ from all others in the study.
%
%   result = earthline.Victim.along(alignment, cross_section)
%     Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond
%     in the study joins on.
%
%   self.add_section(cross_section, from, to)
%     Lays another cross-section between two distances. Conductors continue by name.
%
%   self.add_transposition(a, b, distance)
%     Makes two wires change places.
%
%   self.add_earth(conductor, distance, impedance)
%     Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an
%     electrode.
%
%   self.add_electrode(conductor, distance, impedance)
%     An earth in the soil beside the route, which passes on the potential that the source raises there.
%
%   self.add_termination(a, b, distance, impedance)
%     Connects an impedance between two wires, as a telephone is.
%
%   self.add_cut(conductor, distance)
%     Breaks a conductor, as a pipe's insulating joint does.
%
%   self.add_series_impedance(conductor, distance, impedance)
%     Puts an impedance into a conductor.
%
%   self.add_drainage_coil(a, b, distance, impedance)
%     Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote
%     earth.
%
%   self.add_isolating_transformer(a, b, distance)
%     Cuts a pair and joins its parts by an ideal 1:1 transformer.
%
%   self.add_centre_tap(a, b, distance, node)
%     Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit.
%
%   self.add_neutralising_transformer(conductors, distance, winding, magnetising)
%     Puts equal windings on one core into each of the conductors, one of which is earthed at both ends.
%
%   self.add_element(element)
%     Adds a copy of any element between its conductors, named nodes and remote earth.
%
%   self.set_armour(sheath, frequency, fields, factors)
%     Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these
%     screening factors in these fields, V/m.
%
%   self.set_lossy_armour(sheath, frequency, fields, factors, loss_tangent)
%     `Victim.set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its
%     reactance as resistance. The loss angle is the same at harmonics.
%
%   result = self.circuit()
%     The victim far from any source, as a circuit whose positions are its distances.
%
%   result = self.circuit_caveats(frequencies)
%     The caveats of its circuit and its balance at the frequencies in Hz.
%
%   result = self.circuit_balance(driven, read, frequencies, [threads])
%     The circuit balance in dB at each of the frequencies in Hz, at most 300: a voltage between earth and the
%     centre of an ideal coil across `driven`, over what it raises across `read`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Victim(varargin)
            self.own('victim_new', varargin);
        end
        function varargout = add_section(self, varargin)
            %ADD_SECTION Lays another cross-section between two distances. Conductors continue by name.
            %   self.add_section(cross_section, from, to)
            earthline.internal.gateway('victim_add_section', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_transposition(self, varargin)
            %ADD_TRANSPOSITION Makes two wires change places.
            %   self.add_transposition(a, b, distance)
            earthline.internal.gateway('victim_add_transposition', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earth(self, varargin)
            %ADD_EARTH Joins a conductor to remote earth through an impedance, which may be zero. On a map every earth is an
            %   electrode.
            %   self.add_earth(conductor, distance, impedance)
            earthline.internal.gateway('victim_add_earth', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_electrode(self, varargin)
            %ADD_ELECTRODE An earth in the soil beside the route, which passes on the potential that the source raises there.
            %   self.add_electrode(conductor, distance, impedance)
            earthline.internal.gateway('victim_add_electrode', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_termination(self, varargin)
            %ADD_TERMINATION Connects an impedance between two wires, as a telephone is.
            %   self.add_termination(a, b, distance, impedance)
            earthline.internal.gateway('victim_add_termination', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cut(self, varargin)
            %ADD_CUT Breaks a conductor, as a pipe's insulating joint does.
            %   self.add_cut(conductor, distance)
            earthline.internal.gateway('victim_add_cut', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_series_impedance(self, varargin)
            %ADD_SERIES_IMPEDANCE Puts an impedance into a conductor.
            %   self.add_series_impedance(conductor, distance, impedance)
            earthline.internal.gateway('victim_add_series_impedance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_drainage_coil(self, varargin)
            %ADD_DRAINAGE_COIL Earths the centre of a coil across two wires. `impedance` is that from both wires together to remote
            %   earth.
            %   self.add_drainage_coil(a, b, distance, impedance)
            earthline.internal.gateway('victim_add_drainage_coil', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_isolating_transformer(self, varargin)
            %ADD_ISOLATING_TRANSFORMER Cuts a pair and joins its parts by an ideal 1:1 transformer.
            %   self.add_isolating_transformer(a, b, distance)
            earthline.internal.gateway('victim_add_isolating_transformer', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_centre_tap(self, varargin)
            %ADD_CENTRE_TAP Bridges two wires with an ideal coil whose centre is the node of this name, as for a phantom circuit.
            %   self.add_centre_tap(a, b, distance, node)
            earthline.internal.gateway('victim_add_centre_tap', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_neutralising_transformer(self, varargin)
            %ADD_NEUTRALISING_TRANSFORMER Puts equal windings on one core into each of the conductors, one of which is earthed at both ends.
            %   self.add_neutralising_transformer(conductors, distance, winding, magnetising)
            earthline.internal.gateway('victim_add_neutralising_transformer', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_element(self, varargin)
            %ADD_ELEMENT Adds a copy of any element between its conductors, named nodes and remote earth.
            %   self.add_element(element)
            earthline.internal.gateway('victim_add_element', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_armour(self, varargin)
            %SET_ARMOUR Wraps a cable's sheath in steel. At `frequency` in Hz and with perfect earths, the cable has these
            %   screening factors in these fields, V/m.
            %   self.set_armour(sheath, frequency, fields, factors)
            earthline.internal.gateway('victim_set_armour', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_lossy_armour(self, varargin)
            %SET_LOSSY_ARMOUR `Victim.set_armour` for steel with hysteresis and eddy currents, which add `loss_tangent` times its
            %   reactance as resistance. The loss angle is the same at harmonics.
            %   self.set_lossy_armour(sheath, frequency, fields, factors, loss_tangent)
            earthline.internal.gateway('victim_set_lossy_armour', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = circuit(self, varargin)
            %CIRCUIT The victim far from any source, as a circuit whose positions are its distances.
            %   result = self.circuit()
            result = earthline.internal.gateway('victim_circuit', self, varargin{:});
            result = earthline.Circuit(result);
        end
        function result = circuit_caveats(self, varargin)
            %CIRCUIT_CAVEATS The caveats of its circuit and its balance at the frequencies in Hz.
            %   result = self.circuit_caveats(frequencies)
            result = earthline.internal.gateway('victim_circuit_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = circuit_balance(self, varargin)
            %CIRCUIT_BALANCE The circuit balance in dB at each of the frequencies in Hz, at most 300: a voltage between earth and the
            %   centre of an ideal coil across `driven`, over what it raises across `read`.
            %   result = self.circuit_balance(driven, read, frequencies, [threads])
            result = earthline.internal.gateway('victim_circuit_balance', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('victim_circuit_caveats', self, varargin{3}))));
        end
    end
    methods (Static)
        function result = along(varargin)
            %ALONG Lays a cross-section along a path, for a study on a map. A branch is a victim of its own, which a bond
            %   in the study joins on.
            %   result = earthline.Victim.along(alignment, cross_section)
            result = earthline.internal.gateway('victim_new_along', varargin{:});
            result = earthline.Victim(result);
        end
    end
end
