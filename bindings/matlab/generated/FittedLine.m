classdef FittedLine < earthline.internal.Handle
%FITTEDLINE A stable and passive model of one length of line with n conductors, of the universal-line-model kind.
%   With the voltages v and the currents i into the line at one end, and v' and i' at the other, i = Yc v -
%   H (Yc v' + i').
%
%   result = earthline.FittedLine(builder, [threads])
%     Fits the line and makes the model passive. A missed tolerance is a caveat. The builder stays usable.
%
%   result = self.conductor_count()
%     The number of conductors, n. They are in the order of the cross-section.
%
%   result = self.characteristic_admittance()
%     The characteristic admittance Yc, S. It is symmetric and has no delay.
%
%   result = self.delay_count()
%     The number of parts of H, each with a delay of its own.
%
%   result = self.propagation(index)
%     One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
%     Indexes count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.admittance_error()
%     The largest relative error of Yc in the band.
%
%   result = self.propagation_error()
%     The largest error of H in the band, relative to what each wave loses in one passage.
%
%   result = self.damping()
%     The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
%
%   result = self.caveats()
%     Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
%
%   result = self.section_admittance(frequency)
%     The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at
%     its start come first. The result is n by n.
%
%   result = self.stepper(time_step)
%     A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a
%     caveat.
%
%   result = self.spice(name)
%     The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote
%     earth. `name` is a letter and then letters, digits and underscores, 64 in all at most.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = FittedLine(varargin)
            self.own('fitted_line_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = conductor_count(self, varargin)
            %CONDUCTOR_COUNT The number of conductors, n. They are in the order of the cross-section.
            %   result = self.conductor_count()
            result = earthline.internal.gateway('fitted_line_conductor_count', self, varargin{:});
        end
        function result = characteristic_admittance(self, varargin)
            %CHARACTERISTIC_ADMITTANCE The characteristic admittance Yc, S. It is symmetric and has no delay.
            %   result = self.characteristic_admittance()
            result = earthline.internal.gateway('fitted_line_characteristic_admittance', self, varargin{:});
            result = earthline.PoleResidue(result);
        end
        function result = delay_count(self, varargin)
            %DELAY_COUNT The number of parts of H, each with a delay of its own.
            %   result = self.delay_count()
            result = earthline.internal.gateway('fitted_line_delay_count', self, varargin{:});
        end
        function result = propagation(self, varargin)
            %PROPAGATION One of the parts that add up to H, the propagation matrix of current waves. The shortest delay is first.
            %   result = self.propagation(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('fitted_line_propagation', self, varargin{:});
            result = earthline.PoleResidue(result);
        end
        function result = admittance_error(self, varargin)
            %ADMITTANCE_ERROR The largest relative error of Yc in the band.
            %   result = self.admittance_error()
            result = earthline.internal.gateway('fitted_line_admittance_error', self, varargin{:});
        end
        function result = propagation_error(self, varargin)
            %PROPAGATION_ERROR The largest error of H in the band, relative to what each wave loses in one passage.
            %   result = self.propagation_error()
            result = earthline.internal.gateway('fitted_line_propagation_error', self, varargin{:});
        end
        function result = damping(self, varargin)
            %DAMPING The rate in 1/s at which the model lets a trapped charge leak away, beyond the line's own leakage.
            %   result = self.damping()
            result = earthline.internal.gateway('fitted_line_damping', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the model may be off: a missed tolerance, or a band beyond that in which the line's constants hold.
            %   result = self.caveats()
            result = earthline.internal.gateway('fitted_line_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = section_admittance(self, varargin)
            %SECTION_ADMITTANCE The model's 2n by 2n nodal admittance matrix in S, at a frequency from 0 to 1e12 Hz. The conductors at
            %   its start come first.
            %   result = self.section_admittance(frequency)
            %   The result is n by n.
            result = earthline.internal.gateway('fitted_line_section_admittance', self, varargin{:});
        end
        function result = stepper(self, varargin)
            %STEPPER A stepper for a time step in s. One longer than the shortest delay couples the two ends, and is a
            %   caveat.
            %   result = self.stepper(time_step)
            result = earthline.internal.gateway('fitted_line_stepper', self, varargin{:});
            result = earthline.Stepper(result);
        end
        function result = spice(self, varargin)
            %SPICE The text of a SPICE subcircuit. Its pins are the conductors at the start, those at the end, and remote
            %   earth. `name` is a letter and then letters, digits and underscores, 64 in all at most.
            %   result = self.spice(name)
            result = earthline.internal.gateway('fitted_line_spice', self, varargin{:});
        end
    end
end
