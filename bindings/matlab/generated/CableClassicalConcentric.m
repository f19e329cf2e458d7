classdef CableClassicalConcentric < earthline.internal.Handle
%CABLECLASSICALCONCENTRIC A lossless cable whose earth return is the surface of its jacket (Imai 1967, section 5). Index 0 is the
%   core, or the wave between core and sheath; index 1 is the sheath, or the wave between sheath and earth.
%
%   result = earthline.CableClassicalConcentric(radii, relative_permittivities)
%     From the four radii in m of the core, the insulation, the sheath and the jacket, and the two relative
%     permittivities of the insulation and the jacket.
%
%   result = self.inductance()
%     The 2 by 2 inductance matrix, H/m (eq. 24). The result is n by n.
%
%   result = self.capacitance()
%     The 2 by 2 capacitance matrix, F/m (eq. 23). The result is n by n.
%
%   result = self.speeds()
%     The speeds of the two waves, m/s (eq. 28).
%
%   result = self.projectors()
%     The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29). The
%     result is 2 by 2 by n.
%
%   result = self.surge_impedance()
%     The 2 by 2 surge impedance matrix, ohm (eq. 30). The result is n by n.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CableClassicalConcentric(varargin)
            self.own('cable_classical_concentric_new', varargin);
        end
        function result = inductance(self, varargin)
            %INDUCTANCE The 2 by 2 inductance matrix, H/m (eq. 24).
            %   result = self.inductance()
            %   The result is n by n.
            result = earthline.internal.gateway('cable_classical_concentric_inductance', self, varargin{:});
        end
        function result = capacitance(self, varargin)
            %CAPACITANCE The 2 by 2 capacitance matrix, F/m (eq. 23).
            %   result = self.capacitance()
            %   The result is n by n.
            result = earthline.internal.gateway('cable_classical_concentric_capacitance', self, varargin{:});
        end
        function result = speeds(self, varargin)
            %SPEEDS The speeds of the two waves, m/s (eq. 28).
            %   result = self.speeds()
            result = earthline.internal.gateway('cable_classical_concentric_speeds', self, varargin{:});
        end
        function result = projectors(self, varargin)
            %PROJECTORS The two 2 by 2 matrices that pick each wave out of a step of voltage, one after the other (eq. 29).
            %   result = self.projectors()
            %   The result is 2 by 2 by n.
            result = earthline.internal.gateway('cable_classical_concentric_projectors', self, varargin{:});
        end
        function result = surge_impedance(self, varargin)
            %SURGE_IMPEDANCE The 2 by 2 surge impedance matrix, ohm (eq. 30).
            %   result = self.surge_impedance()
            %   The result is n by n.
            result = earthline.internal.gateway('cable_classical_concentric_surge_impedance', self, varargin{:});
        end
    end
end
