classdef Sounding < earthline.internal.Handle
%SOUNDING From 1 to 10,000 arrays of four electrodes, in any order. Current enters the earth at A and leaves at B,
%   and the voltage is that of M against N. The electrodes of an array are points at one depth.
%
%   result = earthline.Sounding.wenner(spacings, [depths])
%     Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each array's depth
%     in m, or is [] for the surface.
%
%   result = earthline.Sounding.schlumberger(half_current_spacings, half_potential_spacings, [depths])
%     Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is [] for the
%     surface.
%
%   result = earthline.Sounding.general(places, [depths])
%     Arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths` has each
%     array's depth in m, or is [] for the surface. `places` is depths by 8.
%
%   result = self.geometric_factors()
%     For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth.
%
%   result = self.apparent_resistivities(earth)
%     The apparent resistivity that each array reads in this earth, ohm m.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Sounding(varargin)
            self.own('', varargin);
        end
        function result = geometric_factors(self, varargin)
            %GEOMETRIC_FACTORS For each array, what turns its resistance V / I into an apparent resistivity, m. It includes the depth.
            %   result = self.geometric_factors()
            result = earthline.internal.gateway('sounding_geometric_factors', self, varargin{:});
        end
        function result = apparent_resistivities(self, varargin)
            %APPARENT_RESISTIVITIES The apparent resistivity that each array reads in this earth, ohm m.
            %   result = self.apparent_resistivities(earth)
            result = earthline.internal.gateway('sounding_apparent_resistivities', self, varargin{:});
        end
    end
    methods (Static)
        function result = wenner(varargin)
            %WENNER Wenner arrays: A, M, N and B in a line, each a spacing from the next, m. `depths` has each array's depth
            %   in m, or is [] for the surface.
            %   result = earthline.Sounding.wenner(spacings, [depths])
            result = earthline.internal.gateway('sounding_new_wenner', varargin{:});
            result = earthline.Sounding(result);
        end
        function result = schlumberger(varargin)
            %SCHLUMBERGER Schlumberger arrays, with AB/2 and MN/2 in m. `depths` has each array's depth in m, or is [] for the
            %   surface.
            %   result = earthline.Sounding.schlumberger(half_current_spacings, half_potential_spacings, [depths])
            result = earthline.internal.gateway('sounding_new_schlumberger', varargin{:});
            result = earthline.Sounding(result);
        end
        function result = general(varargin)
            %GENERAL Arrays of any shape. `places` has eight values for each: x and y of A, B, M and N, m. `depths` has each
            %   array's depth in m, or is [] for the surface.
            %   result = earthline.Sounding.general(places, [depths])
            %   `places` is depths by 8.
            result = earthline.internal.gateway('sounding_new_general', varargin{:});
            result = earthline.Sounding(result);
        end
    end
end
