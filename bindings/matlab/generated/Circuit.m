classdef Circuit < earthline.internal.Handle
%CIRCUIT A checked circuit, ready to be solved at any frequency.
%
%   result = earthline.Circuit(builder)
%     Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
%
%   result = self.solve(frequency)
%     The steady state at a frequency in Hz, from 0 to 10 MHz.
%
%   result = self.sweep(frequencies, [voltage_terminals], [current_terminals], [threads])
%     Solves at each frequency. For one frequency after another, the result gets the voltages in V at
%     `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty. The
%     result is frequencies by n.
%
%   result = self.port_impedances(ports, frequencies, [threads])
%     The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at
%     zero: `port_count * port_count * frequency_count` values. The result is ports by ports by frequencies.
%
%   result = self.port_scattering(ports, references, frequencies, [threads])
%     The ports' scattering matrix, laid out as by `Circuit.port_impedances`. Each port has a reference
%     resistance, ohm. The result is ports by ports by frequencies.
%
%   result = self.caveats(frequencies)
%     Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the
%     highest frequency that has it.
%
%   result = self.transient(transient, [threads])
%     The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Circuit(varargin)
            self.own('circuit_new', varargin);
        end
        function result = solve(self, varargin)
            %SOLVE The steady state at a frequency in Hz, from 0 to 10 MHz.
            %   result = self.solve(frequency)
            result = earthline.internal.gateway('circuit_solve', self, varargin{:});
            result = earthline.Solution(result);
        end
        function result = sweep(self, varargin)
            %SWEEP Solves at each frequency. For one frequency after another, the result gets the voltages in V at
            %   `voltage_terminals` and then the currents in A at `current_terminals`. Either list may be empty.
            %   result = self.sweep(frequencies, [voltage_terminals], [current_terminals], [threads])
            %   The result is frequencies by n.
            result = earthline.internal.gateway('circuit_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('circuit_caveats', self, varargin{1}))));
        end
        function result = port_impedances(self, varargin)
            %PORT_IMPEDANCES The ports' open-circuit impedance matrix in ohm at one frequency after another, with all sources at
            %   zero: `port_count * port_count * frequency_count` values.
            %   result = self.port_impedances(ports, frequencies, [threads])
            %   The result is ports by ports by frequencies.
            result = earthline.internal.gateway('circuit_port_impedances', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('circuit_caveats', self, varargin{2}))));
        end
        function result = port_scattering(self, varargin)
            %PORT_SCATTERING The ports' scattering matrix, laid out as by `Circuit.port_impedances`. Each port has a reference
            %   resistance, ohm.
            %   result = self.port_scattering(ports, references, frequencies, [threads])
            %   The result is ports by ports by frequencies.
            result = earthline.internal.gateway('circuit_port_scattering', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('circuit_caveats', self, varargin{3}))));
        end
        function result = caveats(self, varargin)
            %CAVEATS Why a sweep or a port matrix at these frequencies in Hz may be off. Each doubt is told once, for the
            %   highest frequency that has it.
            %   result = self.caveats(frequencies)
            result = earthline.internal.gateway('circuit_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = transient(self, varargin)
            %TRANSIENT The waveforms of a study, from a circuit at rest. Sources that the study does not drive are zero.
            %   result = self.transient(transient, [threads])
            result = earthline.internal.gateway('circuit_transient', self, varargin{:});
            result = earthline.Waveforms(result);
        end
    end
end
