classdef PoleResidue < earthline.internal.Handle
%POLERESIDUE The real n by n function exp(-s delay) (constant + sum of residue / (s - pole)).
%
%   result = self.conductor_count()
%     The number of conductors, n.
%
%   result = self.pole_count()
%     The number of poles. A lossless line has none.
%
%   result = self.delay()
%     The delay, s.
%
%   result = self.constant()
%     The n by n constant. The result is n by n.
%
%   result = self.poles()
%     The poles in 1/s, slowest first. All are real and negative.
%
%   result = self.residues()
%     One matrix after another, for each pole, in the function's unit per second. The result is m by m by n.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PoleResidue(varargin)
            self.own('', varargin);
        end
        function result = conductor_count(self, varargin)
            %CONDUCTOR_COUNT The number of conductors, n.
            %   result = self.conductor_count()
            result = earthline.internal.gateway('pole_residue_conductor_count', self, varargin{:});
        end
        function result = pole_count(self, varargin)
            %POLE_COUNT The number of poles. A lossless line has none.
            %   result = self.pole_count()
            result = earthline.internal.gateway('pole_residue_pole_count', self, varargin{:});
        end
        function result = delay(self, varargin)
            %DELAY The delay, s.
            %   result = self.delay()
            result = earthline.internal.gateway('pole_residue_delay', self, varargin{:});
        end
        function result = constant(self, varargin)
            %CONSTANT The n by n constant.
            %   result = self.constant()
            %   The result is n by n.
            result = earthline.internal.gateway('pole_residue_constant', self, varargin{:});
        end
        function result = poles(self, varargin)
            %POLES The poles in 1/s, slowest first. All are real and negative.
            %   result = self.poles()
            result = earthline.internal.gateway('pole_residue_poles', self, varargin{:});
        end
        function result = residues(self, varargin)
            %RESIDUES One matrix after another, for each pole, in the function's unit per second.
            %   result = self.residues()
            %   The result is m by m by n.
            result = earthline.internal.gateway('pole_residue_residues', self, varargin{:});
        end
    end
end
