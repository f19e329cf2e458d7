classdef CrossSection < earthline.internal.Handle
%CROSSSECTION The named conductors of a uniform line. Below, n is their number, which is at most 1000.
%
%   result = earthline.CrossSection.lossless(names, inductance, capacitance)
%     A lossless line: symmetric, positive definite n by n matrices of inductance in H/m and nodal (Maxwell)
%     capacitance in F/m. `inductance` is names by names. `capacitance` is names by names.
%
%   result = earthline.CrossSection.pipe(name, steel, thickness, relative_permittivity, coating_resistance, earth, depth)
%     A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
%     `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
%
%   result = earthline.CrossSection(builder)
%     Checks the builder's conductors and prepares their geometry. The builder stays usable.
%
%   result = earthline.CrossSection.from_matrices(names, resistance, inductance, conductance, capacitance)
%     A line with the same constants at every frequency: symmetric n by n matrices in ohm/m, H/m, S/m and F/m.
%     The last two are nodal (Maxwell) matrices. `resistance` is names by names. `inductance` is names by
%     names. `conductance` is names by names. `capacitance` is names by names.
%
%   result = earthline.CrossSection.renamed(cross_section, old_names, new_names)
%     The same line with n names changed all at once. A conductor continues by its name, so this is how
%     conductors change places along a route.
%
%   result = earthline.CrossSection.sheathed_cable(name, sheath, relative_permittivity, cores, earth, x, height)
%     Cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its
%     conductors are the cores in their order, and then the sheath.
%
%   result = self.conductor_count()
%     The number of conductors, n.
%
%   result = self.index(name)
%     A conductor's row in the matrices. Indexes count from 1 here, so add 1 to any that the text gives for
%     the result.
%
%   result = self.name(index)
%     The name of the conductor in a row of the matrices. Indexes count from 1 here, so add 1 to any that the
%     text gives for `index`.
%
%   [series_impedances, shunt_admittances] = self.sweep(frequencies, [threads])
%     Z in ohm/m and Y in S/m at the frequencies. Each result gets one n by n matrix after another.
%     `series_impedances` is n by n by frequencies. `shunt_admittances` is n by n by frequencies.
%
%   result = self.caveats(frequencies)
%     Why the constants may be off at any of n frequencies in Hz. Each doubt is told once, for the highest
%     that has it.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CrossSection(varargin)
            self.own('cross_section_new', varargin);
        end
        function result = conductor_count(self, varargin)
            %CONDUCTOR_COUNT The number of conductors, n.
            %   result = self.conductor_count()
            result = earthline.internal.gateway('cross_section_conductor_count', self, varargin{:});
        end
        function result = index(self, varargin)
            %INDEX A conductor's row in the matrices.
            %   result = self.index(name)
            %   Indexes count from 1 here, so add 1 to any that the text gives for the result.
            result = earthline.internal.gateway('cross_section_index', self, varargin{:});
        end
        function result = name(self, varargin)
            %NAME The name of the conductor in a row of the matrices.
            %   result = self.name(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('cross_section_name', self, varargin{:});
        end
        function [series_impedances, shunt_admittances] = sweep(self, varargin)
            %SWEEP Z in ohm/m and Y in S/m at the frequencies. Each result gets one n by n matrix after another.
            %   [series_impedances, shunt_admittances] = self.sweep(frequencies, [threads])
            %   `series_impedances` is n by n by frequencies.
            %   `shunt_admittances` is n by n by frequencies.
            [series_impedances, shunt_admittances] = earthline.internal.gateway('cross_section_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('cross_section_caveats', self, varargin{1}))));
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the constants may be off at any of n frequencies in Hz. Each doubt is told once, for the highest
            %   that has it.
            %   result = self.caveats(frequencies)
            result = earthline.internal.gateway('cross_section_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
    methods (Static)
        function result = lossless(varargin)
            %LOSSLESS A lossless line: symmetric, positive definite n by n matrices of inductance in H/m and nodal (Maxwell)
            %   capacitance in F/m.
            %   result = earthline.CrossSection.lossless(names, inductance, capacitance)
            %   `inductance` is names by names.
            %   `capacitance` is names by names.
            result = earthline.internal.gateway('cross_section_new_lossless', varargin{:});
            result = earthline.CrossSection(result);
        end
        function result = pipe(varargin)
            %PIPE A steel tube with its axis at a depth in m, under a coating of this thickness in m whose resistance is
            %   `coating_resistance` in ohm m2. It leaks through the coating and then through the soil.
            %   result = earthline.CrossSection.pipe(name, steel, thickness, relative_permittivity, coating_resistance,
            %   earth, depth)
            result = earthline.internal.gateway('cross_section_new_pipe', varargin{:});
            result = earthline.CrossSection(result);
        end
        function result = from_matrices(varargin)
            %FROM_MATRICES A line with the same constants at every frequency: symmetric n by n matrices in ohm/m, H/m, S/m and F/m.
            %   The last two are nodal (Maxwell) matrices.
            %   result = earthline.CrossSection.from_matrices(names, resistance, inductance, conductance, capacitance)
            %   `resistance` is names by names.
            %   `inductance` is names by names.
            %   `conductance` is names by names.
            %   `capacitance` is names by names.
            result = earthline.internal.gateway('cross_section_new_from_matrices', varargin{:});
            result = earthline.CrossSection(result);
        end
        function result = renamed(varargin)
            %RENAMED The same line with n names changed all at once. A conductor continues by its name, so this is how
            %   conductors change places along a route.
            %   result = earthline.CrossSection.renamed(cross_section, old_names, new_names)
            result = earthline.internal.gateway('cross_section_new_renamed', varargin{:});
            result = earthline.CrossSection(result);
        end
        function result = sheathed_cable(varargin)
            %SHEATHED_CABLE Cores in a tube of this name that a dielectric fills, with its axis at `x` and a height in m. Its
            %   conductors are the cores in their order, and then the sheath.
            %   result = earthline.CrossSection.sheathed_cable(name, sheath, relative_permittivity, cores, earth, x,
            %   height)
            result = earthline.internal.gateway('cross_section_new_sheathed_cable', varargin{:});
            result = earthline.CrossSection(result);
        end
    end
end
