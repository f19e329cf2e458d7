classdef Tower < earthline.internal.Handle
%TOWER The wires and cables of a line's cross-section, each with its role.
%
%   result = earthline.Tower(builder)
%     Checks the builder's tower, of up to 1000 conductors, and prepares its geometry. The builder stays
%     usable.
%
%   result = self.row_count(form)
%     The number of rows, n, in a form: one of the Form constants. `form` is 'full', 'bundled', 'phases' or
%     'transposed'.
%
%   result = self.index(form, name)
%     The row of a phase or a conductor in a form. `form` is 'full', 'bundled', 'phases' or 'transposed'.
%     Indexes count from 1 here, so add 1 to any that the text gives for the result.
%
%   result = self.name(form, index)
%     The name of a row in a form. `form` is 'full', 'bundled', 'phases' or 'transposed'. Indexes count from 1
%     here, so add 1 to any that the text gives for `index`.
%
%   result = self.cross_section(form)
%     The tower as a cross-section, for `CrossSection.sweep` and for circuits. `form` is 'full', 'bundled',
%     'phases' or 'transposed'.
%
%   result = self.caveats(form, frequencies)
%     Why the matrices, sequences, pi circuits and modes of a form may be off at any of n frequencies in Hz.
%     `form` is 'full', 'bundled', 'phases' or 'transposed'.
%
%   [series_impedance, shunt_admittance] = self.matrices(form, frequency)
%     The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz. `form` is
%     'full', 'bundled', 'phases' or 'transposed'. `series_impedance` is n by n. `shunt_admittance` is n by n.
%
%   result = self.maxwell_capacitance(form, frequency)
%     The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m. It is negative
%     off the diagonal. Only a lossy dielectric makes it vary with frequency. `form` is 'full', 'bundled',
%     'phases' or 'transposed'. The result is n by n.
%
%   result = self.partial_capacitance(form, frequency)
%     The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off
%     it. `form` is 'full', 'bundled', 'phases' or 'transposed'. The result is n by n.
%
%   result = self.potential_coefficients(form, frequency)
%     The n by n potential coefficients, which give voltages from charges, m/F. `form` is 'full', 'bundled',
%     'phases' or 'transposed'. The result is n by n.
%
%   [series_impedance, shunt_admittance] = self.exact_pi(form, frequency, line_length)
%     The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the n by
%     n impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
%     `form` is 'full', 'bundled', 'phases' or 'transposed'. `series_impedance` is n by n. `shunt_admittance`
%     is n by n.
%
%   [propagation_constants, voltage_vectors, current_vectors] = self.modes(form, frequencies, [threads])
%     The modes at the frequencies from 1 mHz up, each keeping its index throughout. They are numbered fastest
%     first at the lowest frequency. For one frequency after another, the results get n propagation constants
%     in 1/m, and n by n matrices with a column of voltages and of currents for each mode. `form` is 'full',
%     'bundled', 'phases' or 'transposed'. `propagation_constants` is frequencies by n. `voltage_vectors` is n
%     by n by frequencies. `current_vectors` is n by n by frequencies.
%
%   result = self.circuit_count()
%     The number of three-phase circuits.
%
%   result = self.sequence(circuit, sequence, frequency)
%     The values of a circuit in one of the SequenceKind sequences, at a frequency in Hz. `sequence` is 'zero'
%     or 'positive'. Indexes count from 1 here, so add 1 to any that the text gives for `circuit`.
%
%   [series_impedance, shunt_admittance] = self.sequence_exact_pi(circuit, sequence, frequency, line_length)
%     `Tower.exact_pi` for one sequence of one circuit alone. `sequence` is 'zero' or 'positive'. Indexes
%     count from 1 here, so add 1 to any that the text gives for `circuit`.
%
%   result = self.zero_mutual_impedance(first, second, frequency)
%     The zero-sequence mutual impedance of two circuits, ohm/m. Indexes count from 1 here, so add 1 to any
%     that the text gives for `first` and `second`.
%
%   [series_impedance, shunt_admittance] = self.sequence_matrices(frequency)
%     The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the
%     untransposed line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive
%     and negative sequence. `series_impedance` is n by n. `shunt_admittance` is n by n.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Tower(varargin)
            self.own('tower_new', varargin);
        end
        function result = row_count(self, varargin)
            %ROW_COUNT The number of rows, n, in a form: one of the Form constants.
            %   result = self.row_count(form)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            result = earthline.internal.gateway('tower_row_count', self, varargin{:});
        end
        function result = index(self, varargin)
            %INDEX The row of a phase or a conductor in a form.
            %   result = self.index(form, name)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for the result.
            result = earthline.internal.gateway('tower_index', self, varargin{:});
        end
        function result = name(self, varargin)
            %NAME The name of a row in a form.
            %   result = self.name(form, index)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('tower_name', self, varargin{:});
        end
        function result = cross_section(self, varargin)
            %CROSS_SECTION The tower as a cross-section, for `CrossSection.sweep` and for circuits.
            %   result = self.cross_section(form)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            result = earthline.internal.gateway('tower_cross_section', self, varargin{:});
            result = earthline.CrossSection(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the matrices, sequences, pi circuits and modes of a form may be off at any of n frequencies in Hz.
            %   result = self.caveats(form, frequencies)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            result = earthline.internal.gateway('tower_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function [series_impedance, shunt_admittance] = matrices(self, varargin)
            %MATRICES The n by n series impedance in ohm/m and nodal shunt admittance in S/m, at a frequency in Hz.
            %   [series_impedance, shunt_admittance] = self.matrices(form, frequency)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   `series_impedance` is n by n.
            %   `shunt_admittance` is n by n.
            [series_impedance, shunt_admittance] = earthline.internal.gateway('tower_matrices', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('tower_caveats', self, varargin{1}, varargin{2}))));
        end
        function result = maxwell_capacitance(self, varargin)
            %MAXWELL_CAPACITANCE The n by n Maxwell (nodal) capacitance matrix, which gives charges from voltages, F/m. It is negative
            %   off the diagonal. Only a lossy dielectric makes it vary with frequency.
            %   result = self.maxwell_capacitance(form, frequency)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   The result is n by n.
            result = earthline.internal.gateway('tower_maxwell_capacitance', self, varargin{:});
        end
        function result = partial_capacitance(self, varargin)
            %PARTIAL_CAPACITANCE The n by n capacitors of the equivalent circuit, F/m: to earth on the diagonal, and between two rows off
            %   it.
            %   result = self.partial_capacitance(form, frequency)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   The result is n by n.
            result = earthline.internal.gateway('tower_partial_capacitance', self, varargin{:});
        end
        function result = potential_coefficients(self, varargin)
            %POTENTIAL_COEFFICIENTS The n by n potential coefficients, which give voltages from charges, m/F.
            %   result = self.potential_coefficients(form, frequency)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   The result is n by n.
            result = earthline.internal.gateway('tower_potential_coefficients', self, varargin{:});
        end
        function [series_impedance, shunt_admittance] = exact_pi(self, varargin)
            %EXACT_PI The pi circuit that has exactly the terminal behaviour of `line_length` m of line, up to 15 Np: the n by
            %   n impedance between the ends in ohm, and the admittance to earth at each one of the two ends in S.
            %   [series_impedance, shunt_admittance] = self.exact_pi(form, frequency, line_length)
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   `series_impedance` is n by n.
            %   `shunt_admittance` is n by n.
            [series_impedance, shunt_admittance] = earthline.internal.gateway('tower_exact_pi', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('tower_caveats', self, varargin{1}, varargin{2}))));
        end
        function [propagation_constants, voltage_vectors, current_vectors] = modes(self, varargin)
            %MODES The modes at the frequencies from 1 mHz up, each keeping its index throughout. They are numbered fastest
            %   first at the lowest frequency. For one frequency after another, the results get n propagation constants
            %   in 1/m, and n by n matrices with a column of voltages and of currents for each mode.
            %   [propagation_constants, voltage_vectors, current_vectors] = self.modes(form, frequencies, [threads])
            %   `form` is 'full', 'bundled', 'phases' or 'transposed'.
            %   `propagation_constants` is frequencies by n.
            %   `voltage_vectors` is n by n by frequencies.
            %   `current_vectors` is n by n by frequencies.
            [propagation_constants, voltage_vectors, current_vectors] = earthline.internal.gateway('tower_modes', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('tower_caveats', self, varargin{1}, varargin{2}))));
        end
        function result = circuit_count(self, varargin)
            %CIRCUIT_COUNT The number of three-phase circuits.
            %   result = self.circuit_count()
            result = earthline.internal.gateway('tower_circuit_count', self, varargin{:});
        end
        function result = sequence(self, varargin)
            %SEQUENCE The values of a circuit in one of the SequenceKind sequences, at a frequency in Hz.
            %   result = self.sequence(circuit, sequence, frequency)
            %   `sequence` is 'zero' or 'positive'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `circuit`.
            result = earthline.internal.gateway('tower_sequence', self, varargin{:});
        end
        function [series_impedance, shunt_admittance] = sequence_exact_pi(self, varargin)
            %SEQUENCE_EXACT_PI `Tower.exact_pi` for one sequence of one circuit alone.
            %   [series_impedance, shunt_admittance] = self.sequence_exact_pi(circuit, sequence, frequency, line_length)
            %   `sequence` is 'zero' or 'positive'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `circuit`.
            [series_impedance, shunt_admittance] = earthline.internal.gateway('tower_sequence_exact_pi', self, varargin{:});
        end
        function result = zero_mutual_impedance(self, varargin)
            %ZERO_MUTUAL_IMPEDANCE The zero-sequence mutual impedance of two circuits, ohm/m.
            %   result = self.zero_mutual_impedance(first, second, frequency)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `first` and `second`.
            result = earthline.internal.gateway('tower_zero_mutual_impedance', self, varargin{:});
        end
        function [series_impedance, shunt_admittance] = sequence_matrices(self, varargin)
            %SEQUENCE_MATRICES The series impedances in ohm/m and nodal shunt admittances in S/m among all sequences of the
            %   untransposed line: 3c by 3c for c circuits. Rows 3k, 3k + 1 and 3k + 2 are circuit k's zero, positive
            %   and negative sequence.
            %   [series_impedance, shunt_admittance] = self.sequence_matrices(frequency)
            %   `series_impedance` is n by n.
            %   `shunt_admittance` is n by n.
            [series_impedance, shunt_admittance] = earthline.internal.gateway('tower_sequence_matrices', self, varargin{:});
        end
    end
end
