classdef Earth < earthline.internal.Handle
%EARTH A flat, non-magnetic earth.
%
%   result = earthline.Earth(resistivity)
%     An earth of one resistivity, ohm m.
%
%   result = earthline.Earth.layered(resistivities, [thicknesses])
%     Horizontal layers from the surface down: n resistivities in ohm m, and n - 1 thicknesses in m. With one
%     layer, `thicknesses` may be [].
%
%   [inductive, conductive] = self.finite_impedance(frequency, source, source_height, victim, victim_height)
%     The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from
%     the current along the source, and the part from the current that enters the soil at its ends. Only their
%     sum can be measured. With 1 A in the source from its start to its end, and the victim earthed at its end
%     alone, the victim's start stands that many volts above its local earth. The frequency is in Hz, and a
%     height in m is negative below the surface.
%
%   [inductive, conductive] = self.finite_impedances(frequency, sources, source_height, victims, victim_height)
%     `Earth.finite_impedance` of every source with every victim, at far less than the cost of single calls.
%     `inductive` is sources by victims. `conductive` is sources by victims.
%
%   self.set_permittivities(relative_permittivities)
%     Gives each of the earth's layers its relative permittivity, from 1 to 1e6. That brings in displacement
%     current and the earth-return admittance. Without it the earth is quasi-static.
%
%   self.set_power_law(reference_frequency, exponent)
%     Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as
%     given hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
%
%   result = self.resistivities()
%     The resistivity of each layer from the surface down, ohm m.
%
%   result = self.thicknesses()
%     The thickness of each layer but the last, m.
%
%   result = self.permittivities()
%     The relative permittivity of each layer. A quasi-static earth has none.
%
%   result = self.mutual_impedance(frequency, height_1, height_2, offset)
%     The mutual impedance of two endless parallel filaments that return through the earth, ohm/m. A height is
%     negative below the surface, and `offset` is the horizontal distance, all in m.
%
%   result = self.mutual_impedance_laplace(s, height_1, height_2, offset)
%     `Earth.mutual_impedance` at a Laplace variable s in the right half plane, 1/s.
%
%   result = self.potential_coefficient(frequency, height_1, height_2, offset)
%     The mutual potential coefficient of the filaments of `Earth.mutual_impedance`, m/F: jw times the
%     potential of one when 1 A/m leaves the other.
%
%   result = self.equivalent_resistivity(frequency)
%     The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance at
%     this frequency in Hz, ohm m. Permittivity is left out.
%
%   result = self.wenner_resistivity(spacing)
%     The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
%     `spacing` m apart. An `Sounding` has many spacings, the other arrays, and probe depth.
%
%   result = self.caveats(frequency, height_1, height_2, offset)
%     Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in
%     Hz.
%
%   result = self.mutual_impedance_by_formula(formula, frequency, height_1, height_2, offset)
%     `Earth.mutual_impedance` by one of the Formula constants, ohm/m. `formula` is 'exact', 'two_term_carson'
%     or 'deri'.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Earth(varargin)
            self.own('earth_new', varargin);
        end
        function [inductive, conductive] = finite_impedance(self, varargin)
            %FINITE_IMPEDANCE The mutual impedance of two insulated wires along paths, each earthed at both ends, ohm: the part from
            %   the current along the source, and the part from the current that enters the soil at its ends. Only their
            %   sum can be measured. With 1 A in the source from its start to its end, and the victim earthed at its end
            %   alone, the victim's start stands that many volts above its local earth. The frequency is in Hz, and a
            %   height in m is negative below the surface.
            %   [inductive, conductive] = self.finite_impedance(frequency, source, source_height, victim, victim_height)
            [inductive, conductive] = earthline.internal.gateway('earth_finite_impedance', self, varargin{:});
        end
        function [inductive, conductive] = finite_impedances(self, varargin)
            %FINITE_IMPEDANCES `Earth.finite_impedance` of every source with every victim, at far less than the cost of single calls.
            %   [inductive, conductive] = self.finite_impedances(frequency, sources, source_height, victims,
            %   victim_height)
            %   `inductive` is sources by victims.
            %   `conductive` is sources by victims.
            [inductive, conductive] = earthline.internal.gateway('earth_finite_impedances', self, varargin{:});
        end
        function varargout = set_permittivities(self, varargin)
            %SET_PERMITTIVITIES Gives each of the earth's layers its relative permittivity, from 1 to 1e6. That brings in displacement
            %   current and the earth-return admittance. Without it the earth is quasi-static.
            %   self.set_permittivities(relative_permittivities)
            earthline.internal.gateway('earth_set_permittivities', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_power_law(self, varargin)
            %SET_POWER_LAW Makes each conductivity proportional to f^-exponent, with an exponent from -1 to 1. The resistivities as
            %   given hold at `reference_frequency` in Hz, and for direct current. Such an earth has no waveform.
            %   self.set_power_law(reference_frequency, exponent)
            earthline.internal.gateway('earth_set_power_law', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = resistivities(self, varargin)
            %RESISTIVITIES The resistivity of each layer from the surface down, ohm m.
            %   result = self.resistivities()
            result = earthline.internal.gateway('earth_resistivities', self, varargin{:});
        end
        function result = thicknesses(self, varargin)
            %THICKNESSES The thickness of each layer but the last, m.
            %   result = self.thicknesses()
            result = earthline.internal.gateway('earth_thicknesses', self, varargin{:});
        end
        function result = permittivities(self, varargin)
            %PERMITTIVITIES The relative permittivity of each layer. A quasi-static earth has none.
            %   result = self.permittivities()
            result = earthline.internal.gateway('earth_permittivities', self, varargin{:});
        end
        function result = mutual_impedance(self, varargin)
            %MUTUAL_IMPEDANCE The mutual impedance of two endless parallel filaments that return through the earth, ohm/m. A height is
            %   negative below the surface, and `offset` is the horizontal distance, all in m.
            %   result = self.mutual_impedance(frequency, height_1, height_2, offset)
            result = earthline.internal.gateway('earth_mutual_impedance', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('earth_caveats', self, varargin{1}, varargin{2}, varargin{3}, varargin{4}))));
        end
        function result = mutual_impedance_laplace(self, varargin)
            %MUTUAL_IMPEDANCE_LAPLACE `Earth.mutual_impedance` at a Laplace variable s in the right half plane, 1/s.
            %   result = self.mutual_impedance_laplace(s, height_1, height_2, offset)
            result = earthline.internal.gateway('earth_mutual_impedance_laplace', self, varargin{:});
        end
        function result = potential_coefficient(self, varargin)
            %POTENTIAL_COEFFICIENT The mutual potential coefficient of the filaments of `Earth.mutual_impedance`, m/F: jw times the
            %   potential of one when 1 A/m leaves the other.
            %   result = self.potential_coefficient(frequency, height_1, height_2, offset)
            result = earthline.internal.gateway('earth_potential_coefficient', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('earth_caveats', self, varargin{1}, varargin{2}, varargin{3}, varargin{4}))));
        end
        function result = equivalent_resistivity(self, varargin)
            %EQUIVALENT_RESISTIVITY The resistivity of the uniform earth that gives a wire on the surface the same earth-return reactance at
            %   this frequency in Hz, ohm m. Permittivity is left out.
            %   result = self.equivalent_resistivity(frequency)
            result = earthline.internal.gateway('earth_equivalent_resistivity', self, varargin{:});
        end
        function result = wenner_resistivity(self, varargin)
            %WENNER_RESISTIVITY The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring electrodes are
            %   `spacing` m apart. An `Sounding` has many spacings, the other arrays, and probe depth.
            %   result = self.wenner_resistivity(spacing)
            result = earthline.internal.gateway('earth_wenner_resistivity', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the mutual impedance and the potential coefficient of these filaments may be off at a frequency in
            %   Hz.
            %   result = self.caveats(frequency, height_1, height_2, offset)
            result = earthline.internal.gateway('earth_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = mutual_impedance_by_formula(self, varargin)
            %MUTUAL_IMPEDANCE_BY_FORMULA `Earth.mutual_impedance` by one of the Formula constants, ohm/m.
            %   result = self.mutual_impedance_by_formula(formula, frequency, height_1, height_2, offset)
            %   `formula` is 'exact', 'two_term_carson' or 'deri'.
            result = earthline.internal.gateway('earth_mutual_impedance_by_formula', self, varargin{:});
        end
    end
    methods (Static)
        function result = layered(varargin)
            %LAYERED Horizontal layers from the surface down: n resistivities in ohm m, and n - 1 thicknesses in m. With one
            %   layer, `thicknesses` may be [].
            %   result = earthline.Earth.layered(resistivities, [thicknesses])
            result = earthline.internal.gateway('earth_new_layered', varargin{:});
            result = earthline.Earth(result);
        end
    end
end
