classdef LineConstants < earthline.internal.Handle
%LINECONSTANTS Z and Y of a line at one frequency. A section's matrices are 2n by 2n, with the conductors at its start
%   first and then those at its end.
%
%   result = earthline.LineConstants(cross_section, frequency)
%     The constants at a frequency, Hz.
%
%   result = earthline.LineConstants.laplace(cross_section, s)
%     The constants at a Laplace variable s in the right half plane, 1/s.
%
%   result = self.series_impedance()
%     The n by n series impedance Z with earth return, ohm/m. The result is n by n.
%
%   result = self.shunt_admittance()
%     The n by n nodal shunt admittance Y, S/m. The result is n by n.
%
%   result = self.characteristic_impedance()
%     The n by n impedance matrix of an endless line, ohm. The result is n by n.
%
%   [propagation_constants, voltage_vectors, current_vectors] = self.modes()
%     The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column of
%     voltages and of currents for each. The largest entry of each column is 1. `voltage_vectors` is n by n.
%     `current_vectors` is n by n.
%
%   result = self.section_admittance(section_length)
%     The nodal admittance matrix of a section, S. A lossless half wave has none. The result is n by n.
%
%   result = self.section_scattering(section_length, reference)
%     The scattering matrix of a section, with every end referred to earth through `reference` ohm. The result
%     is n by n.
%
%   result = self.section_chain(section_length)
%     The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at the
%     end to those at the start, with all currents flowing towards the end. The result is n by n.
%
%   result = self.caveats()
%     Why they may be off. The list is empty on an ordinary line.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = LineConstants(varargin)
            self.own('line_constants_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = series_impedance(self, varargin)
            %SERIES_IMPEDANCE The n by n series impedance Z with earth return, ohm/m.
            %   result = self.series_impedance()
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_series_impedance', self, varargin{:});
        end
        function result = shunt_admittance(self, varargin)
            %SHUNT_ADMITTANCE The n by n nodal shunt admittance Y, S/m.
            %   result = self.shunt_admittance()
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_shunt_admittance', self, varargin{:});
        end
        function result = characteristic_impedance(self, varargin)
            %CHARACTERISTIC_IMPEDANCE The n by n impedance matrix of an endless line, ohm.
            %   result = self.characteristic_impedance()
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_characteristic_impedance', self, varargin{:});
        end
        function [propagation_constants, voltage_vectors, current_vectors] = modes(self, varargin)
            %MODES The modes, fastest first: their n propagation constants in 1/m, and n by n matrices with a column of
            %   voltages and of currents for each. The largest entry of each column is 1.
            %   [propagation_constants, voltage_vectors, current_vectors] = self.modes()
            %   `voltage_vectors` is n by n.
            %   `current_vectors` is n by n.
            [propagation_constants, voltage_vectors, current_vectors] = earthline.internal.gateway('line_constants_modes', self, varargin{:});
        end
        function result = section_admittance(self, varargin)
            %SECTION_ADMITTANCE The nodal admittance matrix of a section, S. A lossless half wave has none.
            %   result = self.section_admittance(section_length)
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_section_admittance', self, varargin{:});
        end
        function result = section_scattering(self, varargin)
            %SECTION_SCATTERING The scattering matrix of a section, with every end referred to earth through `reference` ohm.
            %   result = self.section_scattering(section_length, reference)
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_section_scattering', self, varargin{:});
        end
        function result = section_chain(self, varargin)
            %SECTION_CHAIN The chain (ABCD) matrix of a section of up to 15 Np. It takes the voltages and then the currents at the
            %   end to those at the start, with all currents flowing towards the end.
            %   result = self.section_chain(section_length)
            %   The result is n by n.
            result = earthline.internal.gateway('line_constants_section_chain', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why they may be off. The list is empty on an ordinary line.
            %   result = self.caveats()
            result = earthline.internal.gateway('line_constants_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
    methods (Static)
        function result = laplace(varargin)
            %LAPLACE The constants at a Laplace variable s in the right half plane, 1/s.
            %   result = earthline.LineConstants.laplace(cross_section, s)
            result = earthline.internal.gateway('line_constants_new_laplace', varargin{:});
            result = earthline.LineConstants(result);
        end
    end
end
