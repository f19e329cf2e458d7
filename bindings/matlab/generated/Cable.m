classdef Cable < earthline.internal.Handle
%CABLE A cable of one core or of several, wherever it may be laid.
%
%   result = earthline.Cable(builder)
%     The cable of the builder's layers. The builder stays usable.
%
%   result = self.outer_radius()
%     The radius over the last layer, m.
%
%   result = self.conductor_count()
%     The number of its conductors. Metals that are in contact make one.
%
%   result = self.conductor_name(index)
%     The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows. Indexes
%     count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.metal_count()
%     The number of its metals, each on its own.
%
%   result = self.metal_name(index)
%     The name of a metal: those of each core come first, and then the common ones from the inside out.
%     Indexes count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.bonded_losses(frequency, core_currents)
%     The loss in each metal, W/m, with its eddy currents and hysteresis, when the n cores carry these
%     currents in A at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever
%     those currents add up to.
%
%   result = self.caveats(frequency)
%     Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
%
%   result = self.capacitance(frequency)
%     The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the
%     working capacitance of one.
%
%   result = self.dielectric_loss(frequency, voltage)
%     The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.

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
        function result = conductor_count(self, varargin)
            %CONDUCTOR_COUNT The number of its conductors. Metals that are in contact make one.
            %   result = self.conductor_count()
            result = earthline.internal.gateway('cable_conductor_count', self, varargin{:});
        end
        function result = conductor_name(self, varargin)
            %CONDUCTOR_NAME The name of a conductor, such as "a.core" or "armour", in the order of a cross-section's rows.
            %   result = self.conductor_name(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('cable_conductor_name', self, varargin{:});
        end
        function result = metal_count(self, varargin)
            %METAL_COUNT The number of its metals, each on its own.
            %   result = self.metal_count()
            result = earthline.internal.gateway('cable_metal_count', self, varargin{:});
        end
        function result = metal_name(self, varargin)
            %METAL_NAME The name of a metal: those of each core come first, and then the common ones from the inside out.
            %   result = self.metal_name(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('cable_metal_name', self, varargin{:});
        end
        function result = bonded_losses(self, varargin)
            %BONDED_LOSSES The loss in each metal, W/m, with its eddy currents and hysteresis, when the n cores carry these
            %   currents in A at a frequency in Hz. All other metals are bonded at both ends, and carry back whatever
            %   those currents add up to.
            %   result = self.bonded_losses(frequency, core_currents)
            result = earthline.internal.gateway('cable_bonded_losses', self, varargin{:});
            earthline.internal.warn(@() earthline.internal.listed(earthline.Caveats(earthline.internal.gateway('cable_caveats', self, varargin{1}))));
        end
        function result = caveats(self, varargin)
            %CAVEATS Why its own values may be off at a frequency in Hz. Those of a cross-section include these.
            %   result = self.caveats(frequency)
            result = earthline.internal.gateway('cable_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = capacitance(self, varargin)
            %CAPACITANCE The capacitance between the core and the sheath at a frequency in Hz, F/m. For several cores it is the
            %   working capacitance of one.
            %   result = self.capacitance(frequency)
            result = earthline.internal.gateway('cable_capacitance', self, varargin{:});
        end
        function result = dielectric_loss(self, varargin)
            %DIELECTRIC_LOSS The loss in one core's insulation and screens, W/m, at a frequency in Hz and an RMS voltage across them.
            %   result = self.dielectric_loss(frequency, voltage)
            result = earthline.internal.gateway('cable_dielectric_loss', self, varargin{:});
        end
    end
end
