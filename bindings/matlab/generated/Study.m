classdef Study < earthline.internal.Handle
%STUDY Sources and victims, checked and ready for any case.
%
%   result = earthline.Study(builder)
%     Checks the builder's study and divides its routes. The builder stays usable.
%
%   result = self.assess(measure, limit, cases, [threads])
%     Reads a measure in each of the cases, and sets the worst beside a limit. A case that fails fails the
%     call.
%
%   result = self.least_separation(measure, limit, cases, nearest, farthest, [threads])
%     The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The
%     measure's victim moves as a whole, and its separation is that of its nearest point from x = 0.
%
%   result = self.longest_parallel_run(measure, limit, cases, [threads])
%     The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of
%     the source's reach.
%
%   result = self.least_separation_caveats(measure, limit, cases, nearest, farthest)
%     The caveats of the least separation, which it finds again on one thread: those of the assessment there.
%
%   result = self.longest_parallel_run_caveats(measure, limit, cases)
%     The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than
%     the whole route.
%
%   result = self.mitigate(mitigation, [threads])
%     The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else
%     the closest. Ask the design whether it passes.
%
%   result = self.with_remedies(remedies)
%     The study with n remedies installed.
%
%   result = self.sensitivity(measure, condition)
%     The derivatives of a measure in one case, with respect to all lumped impedances at once.
%
%   result = self.solve(condition)
%     The steady state of a case at the source's own frequency.
%
%   result = self.solve_harmonic(condition, frequency)
%     The steady state at one of a case's harmonics, Hz.
%
%   result = self.noise(port, cases, [threads])
%     The noise at a port in each of the cases. The port is two wires of a victim at a distance, or two centre
%     taps.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Study(varargin)
            self.own('study_new', varargin);
        end
        function result = assess(self, varargin)
            %ASSESS Reads a measure in each of the cases, and sets the worst beside a limit. A case that fails fails the
            %   call.
            %   result = self.assess(measure, limit, cases, [threads])
            result = earthline.internal.gateway('study_assess', self, varargin{:});
            result = earthline.Assessment(result);
        end
        function result = least_separation(self, varargin)
            %LEAST_SEPARATION The least separation in m, from `nearest` to `farthest`, at and beyond which a limit is met. The
            %   measure's victim moves as a whole, and its separation is that of its nearest point from x = 0.
            %   result = self.least_separation(measure, limit, cases, nearest, farthest, [threads])
            result = earthline.internal.gateway('study_least_separation', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('study_least_separation_caveats', self, varargin{1}, varargin{2}, varargin{3}, varargin{4}, varargin{5}))));
        end
        function result = longest_parallel_run(self, varargin)
            %LONGEST_PARALLEL_RUN The longest run in m from the start of the measure's victim that meets a limit, if the rest were out of
            %   the source's reach.
            %   result = self.longest_parallel_run(measure, limit, cases, [threads])
            result = earthline.internal.gateway('study_longest_parallel_run', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('study_longest_parallel_run_caveats', self, varargin{1}, varargin{2}, varargin{3}))));
        end
        function result = least_separation_caveats(self, varargin)
            %LEAST_SEPARATION_CAVEATS The caveats of the least separation, which it finds again on one thread: those of the assessment there.
            %   result = self.least_separation_caveats(measure, limit, cases, nearest, farthest)
            result = earthline.internal.gateway('study_least_separation_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = longest_parallel_run_caveats(self, varargin)
            %LONGEST_PARALLEL_RUN_CAVEATS The caveats of the longest run, which it finds again on one thread: those of its EMF, if it is less than
            %   the whole route.
            %   result = self.longest_parallel_run_caveats(measure, limit, cases)
            result = earthline.internal.gateway('study_longest_parallel_run_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = mitigate(self, varargin)
            %MITIGATE The cheapest set of the remedies on offer that it can find to meet every limit in every case, or else
            %   the closest. Ask the design whether it passes.
            %   result = self.mitigate(mitigation, [threads])
            result = earthline.internal.gateway('study_mitigate', self, varargin{:});
            result = earthline.Design(result);
        end
        function result = with_remedies(self, varargin)
            %WITH_REMEDIES The study with n remedies installed.
            %   result = self.with_remedies(remedies)
            result = earthline.internal.gateway('study_with_remedies', self, varargin{:});
            result = earthline.Study(result);
        end
        function result = sensitivity(self, varargin)
            %SENSITIVITY The derivatives of a measure in one case, with respect to all lumped impedances at once.
            %   result = self.sensitivity(measure, condition)
            result = earthline.internal.gateway('study_sensitivity', self, varargin{:});
            result = earthline.Sensitivity(result);
        end
        function result = solve(self, varargin)
            %SOLVE The steady state of a case at the source's own frequency.
            %   result = self.solve(condition)
            result = earthline.internal.gateway('study_solve', self, varargin{:});
            result = earthline.Induced(result);
        end
        function result = solve_harmonic(self, varargin)
            %SOLVE_HARMONIC The steady state at one of a case's harmonics, Hz.
            %   result = self.solve_harmonic(condition, frequency)
            result = earthline.internal.gateway('study_solve_harmonic', self, varargin{:});
            result = earthline.Induced(result);
        end
        function result = noise(self, varargin)
            %NOISE The noise at a port in each of the cases. The port is two wires of a victim at a distance, or two centre
            %   taps.
            %   result = self.noise(port, cases, [threads])
            result = earthline.internal.gateway('study_noise', self, varargin{:});
            result = earthline.Noise(result);
        end
    end
end
