classdef Cable < earthline.internal.Handle
%CABLE A single-core cable, wherever it may be laid.
%
%   result = earthline.Cable(builder)
%     The cable of the builder's layers. The builder stays usable.
%
%   result = self.outer_radius()
%     The radius over the last layer, m.
%
%   result = self.capacitance(frequency)
%     The capacitance between the core and the sheath at a frequency in Hz, F/m.
%
%   result = self.dielectric_loss(frequency, voltage)
%     The loss in the core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Cable(varargin)
            self.own('cable_new', varargin);
        end
        function result = outer_radius(self, varargin)
            %OUTER_RADIUS The radius over the last layer, m.
            %   result = self.outer_radius()
            result = earthline.internal.gateway('cable_outer_radius', self, varargin{:});
        end
        function result = capacitance(self, varargin)
            %CAPACITANCE The capacitance between the core and the sheath at a frequency in Hz, F/m.
            %   result = self.capacitance(frequency)
            result = earthline.internal.gateway('cable_capacitance', self, varargin{:});
        end
        function result = dielectric_loss(self, varargin)
            %DIELECTRIC_LOSS The loss in the core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
            %   result = self.dielectric_loss(frequency, voltage)
            result = earthline.internal.gateway('cable_dielectric_loss', self, varargin{:});
        end
    end
end
