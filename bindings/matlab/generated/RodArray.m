classdef RodArray < earthline.internal.Handle
%RODARRAY Rods joined by an insulated wire. It has no impedance until its wire and its feed are set.
%
%   result = earthline.RodArray.row(earth, count, spacing, radius, length)
%     A row of up to a million equal rods, with the wire running along it. Lengths are in m.
%
%   result = earthline.RodArray.two_rows(earth, count, spacing, separation, radius, length)
%     Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each
%     rod k across to its neighbour, which is rod count + k.
%
%   result = earthline.RodArray(builder)
%     The array that a builder describes. Its feed is still to be set, and its wire unless it has only links.
%
%   result = self.to_grid(wire)
%     The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
%     perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
%
%   self.set_wire_impedance(resistance, reactance)
%     Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency.
%
%   self.set_wire(impedance)
%     Sets the wire's impedance with its earth return as any function of frequency, ohm/m.
%
%   self.set_wire_conductor(conductor, height)
%     Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on
%     the ground has its outer radius as `height`, m. A buried one must be insulated.
%
%   self.set_feed(rod)
%     Feeds the array at this rod. Indexes count from 1 here, so add 1 to any that the text gives for `rod`.
%
%   self.set_feeder(impedance)
%     Puts an impedance in series with the feed, ohm.
%
%   result = self.count()
%     The number of rods.
%
%   result = self.impedance(frequency)
%     The impedance to remote earth at a frequency in Hz, with the feeder, ohm.
%
%   result = self.sweep(frequencies, [threads])
%     The impedance at each of the frequencies in Hz, ohm.
%
%   result = self.sweep_caveats(frequencies)
%     The caveats of an impedance, a sweep or a solution at the frequencies in Hz, which are those of the
%     highest.
%
%   [currents, potentials] = self.solve(frequency, current)
%     Each rod's current into the soil in A and its potential in V, when the feeder carries this current.
%
%   result = self.to_impedance()
%     The array as it is now, as an earth for any circuit.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RodArray(varargin)
            self.own('rod_array_new', varargin);
        end
        function result = to_grid(self, varargin)
            %TO_GRID The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
            %   perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
            %   result = self.to_grid(wire)
            result = earthline.internal.gateway('rod_array_to_grid', self, varargin{:});
            result = earthline.GridBuilder(result);
        end
        function varargout = set_wire_impedance(self, varargin)
            %SET_WIRE_IMPEDANCE Sets the wire's impedance with its earth return, ohm/m. It applies unchanged at every frequency.
            %   self.set_wire_impedance(resistance, reactance)
            earthline.internal.gateway('rod_array_set_wire_impedance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_wire(self, varargin)
            %SET_WIRE Sets the wire's impedance with its earth return as any function of frequency, ohm/m.
            %   self.set_wire(impedance)
            earthline.internal.gateway('rod_array_set_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_wire_conductor(self, varargin)
            %SET_WIRE_CONDUCTOR Computes the wire's impedance at each frequency from its conductor and the earth. A wire that lies on
            %   the ground has its outer radius as `height`, m. A buried one must be insulated.
            %   self.set_wire_conductor(conductor, height)
            earthline.internal.gateway('rod_array_set_wire_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_feed(self, varargin)
            %SET_FEED Feeds the array at this rod.
            %   self.set_feed(rod)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `rod`.
            earthline.internal.gateway('rod_array_set_feed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_feeder(self, varargin)
            %SET_FEEDER Puts an impedance in series with the feed, ohm.
            %   self.set_feeder(impedance)
            earthline.internal.gateway('rod_array_set_feeder', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = count(self, varargin)
            %COUNT The number of rods.
            %   result = self.count()
            result = earthline.internal.gateway('rod_array_count', self, varargin{:});
        end
        function result = impedance(self, varargin)
            %IMPEDANCE The impedance to remote earth at a frequency in Hz, with the feeder, ohm.
            %   result = self.impedance(frequency)
            result = earthline.internal.gateway('rod_array_impedance', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('rod_array_sweep_caveats', self, varargin{1}))));
        end
        function result = sweep(self, varargin)
            %SWEEP The impedance at each of the frequencies in Hz, ohm.
            %   result = self.sweep(frequencies, [threads])
            result = earthline.internal.gateway('rod_array_sweep', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('rod_array_sweep_caveats', self, varargin{1}))));
        end
        function result = sweep_caveats(self, varargin)
            %SWEEP_CAVEATS The caveats of an impedance, a sweep or a solution at the frequencies in Hz, which are those of the
            %   highest.
            %   result = self.sweep_caveats(frequencies)
            result = earthline.internal.gateway('rod_array_sweep_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function [currents, potentials] = solve(self, varargin)
            %SOLVE Each rod's current into the soil in A and its potential in V, when the feeder carries this current.
            %   [currents, potentials] = self.solve(frequency, current)
            [currents, potentials] = earthline.internal.gateway('rod_array_solve', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('rod_array_sweep_caveats', self, varargin{1}))));
        end
        function result = to_impedance(self, varargin)
            %TO_IMPEDANCE The array as it is now, as an earth for any circuit.
            %   result = self.to_impedance()
            result = earthline.internal.gateway('rod_array_to_impedance', self, varargin{:});
            result = earthline.Impedance(result);
        end
    end
    methods (Static)
        function result = row(varargin)
            %ROW A row of up to a million equal rods, with the wire running along it. Lengths are in m.
            %   result = earthline.RodArray.row(earth, count, spacing, radius, length)
            result = earthline.internal.gateway('rod_array_new_row', varargin{:});
            result = earthline.RodArray(result);
        end
        function result = two_rows(varargin)
            %TWO_ROWS Two rows of `count` rods each, `separation` m apart. The wire runs along the first row, and from each
            %   rod k across to its neighbour, which is rod count + k.
            %   result = earthline.RodArray.two_rows(earth, count, spacing, separation, radius, length)
            result = earthline.internal.gateway('rod_array_new_two_rows', varargin{:});
            result = earthline.RodArray(result);
        end
    end
end
