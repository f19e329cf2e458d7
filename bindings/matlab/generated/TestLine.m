classdef TestLine < earthline.internal.Handle
%TESTLINE A wire, or several in parallel, that is fed against the earth, with the earthed conductors beside it.
%
%   result = earthline.TestLine(builder)
%     Checks that there is a measured wire. The builder stays usable.
%
%   result = self.impedance(earth, frequency)
%     The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
%
%   result = self.conductivity(frequency, impedance)
%     The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
%     ohm/m. If none from 1e-7 to 100 S/m does, the status is 'infeasible'.
%
%   result = self.conductivity_caveats(frequency, impedance)
%     A caveat if an error of 1 % in that reactance would halve or double the conductivity.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = TestLine(varargin)
            self.own('test_line_new', varargin);
        end
        function result = impedance(self, varargin)
            %IMPEDANCE The series impedance of the wires' loop through this earth at a frequency in Hz, ohm/m.
            %   result = self.impedance(earth, frequency)
            result = earthline.internal.gateway('test_line_impedance', self, varargin{:});
        end
        function result = conductivity(self, varargin)
            %CONDUCTIVITY The conductivity in S/m of the uniform earth that gives the reactance of this measured series impedance,
            %   ohm/m. If none from 1e-7 to 100 S/m does, the status is 'infeasible'.
            %   result = self.conductivity(frequency, impedance)
            result = earthline.internal.gateway('test_line_conductivity', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('test_line_conductivity_caveats', self, varargin{1}, varargin{2}))));
        end
        function result = conductivity_caveats(self, varargin)
            %CONDUCTIVITY_CAVEATS A caveat if an error of 1 % in that reactance would halve or double the conductivity.
            %   result = self.conductivity_caveats(frequency, impedance)
            result = earthline.internal.gateway('test_line_conductivity_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
