classdef Impulse < earthline.internal.Handle
%IMPULSE The current into a grid's feed and its potential rise there, against time.
%
%   result = self.times()
%     Even steps from 0, s.
%
%   result = self.currents()
%     The current at each time, A.
%
%   result = self.rises()
%     The potential rise at each time, V.
%
%   result = self.peak()
%     The rise of the greatest modulus, V.
%
%   result = self.impedance()
%     The impulse impedance: the crest of the rise over that of the current, ohm.
%
%   result = self.caveats()
%     Why the result may be off. An ordinary one has none.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Impulse(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = times(self, varargin)
            %TIMES Even steps from 0, s.
            %   result = self.times()
            result = earthline.internal.gateway('impulse_times', self, varargin{:});
        end
        function result = currents(self, varargin)
            %CURRENTS The current at each time, A.
            %   result = self.currents()
            result = earthline.internal.gateway('impulse_currents', self, varargin{:});
        end
        function result = rises(self, varargin)
            %RISES The potential rise at each time, V.
            %   result = self.rises()
            result = earthline.internal.gateway('impulse_rises', self, varargin{:});
        end
        function result = peak(self, varargin)
            %PEAK The rise of the greatest modulus, V.
            %   result = self.peak()
            result = earthline.internal.gateway('impulse_peak', self, varargin{:});
        end
        function result = impedance(self, varargin)
            %IMPEDANCE The impulse impedance: the crest of the rise over that of the current, ohm.
            %   result = self.impedance()
            result = earthline.internal.gateway('impulse_impedance', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the result may be off. An ordinary one has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('impulse_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
