classdef StandingSurface < earthline.internal.Handle
%STANDINGSURFACE What a person stands on, for IEEE 80's limits. Its formulas come from public transcriptions.
%
%   result = earthline.StandingSurface.bare(resistivity)
%     Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal.
%
%   result = earthline.StandingSurface.surface_layer(soil_resistivity, layer_resistivity, thickness)
%     A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in
%     ohm m.
%
%   result = self.derating()
%     The surface layer's derating factor Cs, which is 1 on bare soil.
%
%   result = self.touch_limit(body, duration)
%     The tolerable touch voltage for an Body and a shock of 0.03 to 3 s. `body` is '50_kg' or '70_kg'.
%
%   result = self.step_limit(body, duration)
%     The tolerable step voltage for an Body and a shock of 0.03 to 3 s. `body` is '50_kg' or '70_kg'.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = StandingSurface(varargin)
            self.own('', varargin);
        end
        function result = derating(self, varargin)
            %DERATING The surface layer's derating factor Cs, which is 1 on bare soil.
            %   result = self.derating()
            result = earthline.internal.gateway('standing_surface_derating', self, varargin{:});
        end
        function result = touch_limit(self, varargin)
            %TOUCH_LIMIT The tolerable touch voltage for an Body and a shock of 0.03 to 3 s.
            %   result = self.touch_limit(body, duration)
            %   `body` is '50_kg' or '70_kg'.
            result = earthline.internal.gateway('standing_surface_touch_limit', self, varargin{:});
            result = earthline.Limit(result);
        end
        function result = step_limit(self, varargin)
            %STEP_LIMIT The tolerable step voltage for an Body and a shock of 0.03 to 3 s.
            %   result = self.step_limit(body, duration)
            %   `body` is '50_kg' or '70_kg'.
            result = earthline.internal.gateway('standing_surface_step_limit', self, varargin{:});
            result = earthline.Limit(result);
        end
    end
    methods (Static)
        function result = bare(varargin)
            %BARE Bare soil of this resistivity, ohm m. With 0 the limits are those from metal to metal.
            %   result = earthline.StandingSurface.bare(resistivity)
            result = earthline.internal.gateway('standing_surface_new_bare', varargin{:});
            result = earthline.StandingSurface(result);
        end
        function result = surface_layer(varargin)
            %SURFACE_LAYER A layer such as crushed rock, `thickness` m thick, over soil that conducts better. Resistivities are in
            %   ohm m.
            %   result = earthline.StandingSurface.surface_layer(soil_resistivity, layer_resistivity, thickness)
            result = earthline.internal.gateway('standing_surface_new_surface_layer', varargin{:});
            result = earthline.StandingSurface(result);
        end
    end
end
