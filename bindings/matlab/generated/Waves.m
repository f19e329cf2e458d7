classdef Waves < earthline.internal.Handle
%WAVES The waves of a line of n conductors at one frequency, fastest first. Modes with one propagation constant
%   count as one wave.
%
%   result = earthline.Waves(constants)
%     The travelling waves of a line's constants at a frequency above 0.
%
%   result = self.speeds()
%     Each wave's phase speed, m/s.
%
%   result = self.attenuations()
%     Each wave's attenuation, Np/m.
%
%   result = self.projector(wave)
%     The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's
%     expansion. The result is n by n. Indexes count from 1 here, so add 1 to any that the text gives for
%     `wave`.
%
%   result = self.split(voltages)
%     How a step of these n voltages splits: a column for each wave, of its voltage on each conductor. The
%     result is voltages by n.
%
%   result = self.surge_impedance()
%     The n by n matrix that takes a travelling wave's currents to its voltages, ohm. The result is n by n.
%
%   result = self.surge_admittance()
%     The n by n matrix that takes a travelling wave's voltages to its currents, S. The result is n by n.
%
%   result = self.caveats()
%     Why the line's constants may be off at this frequency.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Waves(varargin)
            self.own('waves_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = speeds(self, varargin)
            %SPEEDS Each wave's phase speed, m/s.
            %   result = self.speeds()
            result = earthline.internal.gateway('waves_speeds', self, varargin{:});
        end
        function result = attenuations(self, varargin)
            %ATTENUATIONS Each wave's attenuation, Np/m.
            %   result = self.attenuations()
            result = earthline.internal.gateway('waves_attenuations', self, varargin{:});
        end
        function result = projector(self, varargin)
            %PROJECTOR The n by n matrix that picks one wave out of the conductors' voltages: its term of Sylvester's
            %   expansion.
            %   result = self.projector(wave)
            %   The result is n by n.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `wave`.
            result = earthline.internal.gateway('waves_projector', self, varargin{:});
        end
        function result = split(self, varargin)
            %SPLIT How a step of these n voltages splits: a column for each wave, of its voltage on each conductor.
            %   result = self.split(voltages)
            %   The result is voltages by n.
            result = earthline.internal.gateway('waves_split', self, varargin{:});
        end
        function result = surge_impedance(self, varargin)
            %SURGE_IMPEDANCE The n by n matrix that takes a travelling wave's currents to its voltages, ohm.
            %   result = self.surge_impedance()
            %   The result is n by n.
            result = earthline.internal.gateway('waves_surge_impedance', self, varargin{:});
        end
        function result = surge_admittance(self, varargin)
            %SURGE_ADMITTANCE The n by n matrix that takes a travelling wave's voltages to its currents, S.
            %   result = self.surge_admittance()
            %   The result is n by n.
            result = earthline.internal.gateway('waves_surge_admittance', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the line's constants may be off at this frequency.
            %   result = self.caveats()
            result = earthline.internal.gateway('waves_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
