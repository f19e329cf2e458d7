classdef Grid < earthline.internal.Handle
%GRID Buried conductors in one or more electrodes, each of which is fed or floats.
%
%   result = earthline.Grid(builder, [threads])
%     Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
%
%   [conductors, segments] = self.counts()
%     The number of conductors, and of segments in the mesh.
%
%   result = self.resistance()
%     The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm.
%
%   result = self.caveats()
%     Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
%
%   result = self.equipotential(current)
%     The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it.
%
%   result = self.solve(frequency, current, [threads])
%     The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual
%     impedance and the waves in the soil.
%
%   result = self.sweep(frequencies, [threads])
%     The impedance at the feed for each of the frequencies in Hz, ohm. Of more than 20 it solves as many as
%     the curve needs, and interpolates the others within the accuracy.
%
%   result = self.sweep_caveats(frequencies)
%     The caveats of a sweep at the frequencies in Hz, which are those of the highest. It solves nothing.
%
%   result = self.to_impedance()
%     The grid as an earth for any circuit. It has no waveform.
%
%   result = self.impulse(current, duration, resolution, [threads])
%     The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does
%     not ionise.
%
%   result = self.effective_length(current, duration, resolution, [threads])
%     How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part
%     within it has 3 % more than the whole electrode. `duration` and `resolution` are in s.
%
%   result = self.effective_length_caveats(current, duration, resolution, [threads])
%     The caveats of the effective length for the same arguments: those of the impulse, and whether the
%     electrode is too short to tell.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Grid(varargin)
            self.own('grid_new', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function [conductors, segments] = counts(self, varargin)
            %COUNTS The number of conductors, and of segments in the mesh.
            %   [conductors, segments] = self.counts()
            [conductors, segments] = earthline.internal.gateway('grid_counts', self, varargin{:});
        end
        function result = resistance(self, varargin)
            %RESISTANCE The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm.
            %   result = self.resistance()
            result = earthline.internal.gateway('grid_resistance', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('grid_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = equipotential(self, varargin)
            %EQUIPOTENTIAL The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it.
            %   result = self.equipotential(current)
            result = earthline.internal.gateway('grid_equipotential', self, varargin{:});
            result = earthline.GridSolution(result);
        end
        function result = solve(self, varargin)
            %SOLVE The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual
            %   impedance and the waves in the soil.
            %   result = self.solve(frequency, current, [threads])
            result = earthline.internal.gateway('grid_solve', self, varargin{:});
            result = earthline.GridSolution(result);
        end
        function result = sweep(self, varargin)
            %SWEEP The impedance at the feed for each of the frequencies in Hz, ohm. Of more than 20 it solves as many as
            %   the curve needs, and interpolates the others within the accuracy.
            %   result = self.sweep(frequencies, [threads])
            result = earthline.internal.gateway('grid_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('grid_sweep_caveats', self, varargin{1}))));
        end
        function result = sweep_caveats(self, varargin)
            %SWEEP_CAVEATS The caveats of a sweep at the frequencies in Hz, which are those of the highest. It solves nothing.
            %   result = self.sweep_caveats(frequencies)
            result = earthline.internal.gateway('grid_sweep_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = to_impedance(self, varargin)
            %TO_IMPEDANCE The grid as an earth for any circuit. It has no waveform.
            %   result = self.to_impedance()
            result = earthline.internal.gateway('grid_to_impedance', self, varargin{:});
            result = earthline.Impedance(result);
        end
        function result = impulse(self, varargin)
            %IMPULSE The response to a current in A at the feed, for `duration` s in steps of `resolution` s. The soil does
            %   not ionise.
            %   result = self.impulse(current, duration, resolution, [threads])
            result = earthline.internal.gateway('grid_impulse', self, varargin{:});
            result = earthline.Impulse(result);
        end
        function result = effective_length(self, varargin)
            %EFFECTIVE_LENGTH How far from the feed, along the conductors, metal still lowers the impulse impedance, m. The part
            %   within it has 3 % more than the whole electrode. `duration` and `resolution` are in s.
            %   result = self.effective_length(current, duration, resolution, [threads])
            result = earthline.internal.gateway('grid_effective_length', self, varargin{:});
        end
        function result = effective_length_caveats(self, varargin)
            %EFFECTIVE_LENGTH_CAVEATS The caveats of the effective length for the same arguments: those of the impulse, and whether the
            %   electrode is too short to tell.
            %   result = self.effective_length_caveats(current, duration, resolution, [threads])
            result = earthline.internal.gateway('grid_effective_length_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
