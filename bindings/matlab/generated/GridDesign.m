classdef GridDesign < earthline.internal.Handle
%GRIDDESIGN The grid that was found for a site, with its full solution.
%
%   result = self.passes()
%     true if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops
%     it.
%
%   result = self.cost()
%     The cost of its conductor and its rods.
%
%   result = self.conductor_length()
%     The whole length of its conductors without the rods, m.
%
%   result = self.conductor_count()
%     The number of straight conductors to lay.
%
%   result = self.rod_count()
%     The number of rods to drive.
%
%   result = self.conductors()
%     The x and y of one end of each conductor and then of the other, m. The outline's edges are first. The
%     result is m by 4.
%
%   result = self.rods()
%     The x and y of each rod, m. The result is m by 2.
%
%   [margin, x, y] = self.touch()
%     The highest touch voltage in the touch area beside its limit, and where the person stands.
%
%   [margin, x, y] = self.step()
%     The highest step voltage over the grid or around it beside its limit, and where one of the feet is.
%
%   result = self.grid()
%     The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then
%     the rods.
%
%   result = self.solution()
%     The grid's state for the design's current.
%
%   result = self.caveats()
%     Why the result may be off, or that it fails a limit. An ordinary one has none.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = GridDesign(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = passes(self, varargin)
            %PASSES true if it keeps both limits. If not, it is the closest that was found, and the margins tell which stops
            %   it.
            %   result = self.passes()
            result = earthline.internal.gateway('grid_design_passes', self, varargin{:});
        end
        function result = cost(self, varargin)
            %COST The cost of its conductor and its rods.
            %   result = self.cost()
            result = earthline.internal.gateway('grid_design_cost', self, varargin{:});
        end
        function result = conductor_length(self, varargin)
            %CONDUCTOR_LENGTH The whole length of its conductors without the rods, m.
            %   result = self.conductor_length()
            result = earthline.internal.gateway('grid_design_conductor_length', self, varargin{:});
        end
        function result = conductor_count(self, varargin)
            %CONDUCTOR_COUNT The number of straight conductors to lay.
            %   result = self.conductor_count()
            result = earthline.internal.gateway('grid_design_conductor_count', self, varargin{:});
        end
        function result = rod_count(self, varargin)
            %ROD_COUNT The number of rods to drive.
            %   result = self.rod_count()
            result = earthline.internal.gateway('grid_design_rod_count', self, varargin{:});
        end
        function result = conductors(self, varargin)
            %CONDUCTORS The x and y of one end of each conductor and then of the other, m. The outline's edges are first.
            %   result = self.conductors()
            %   The result is m by 4.
            result = earthline.internal.gateway('grid_design_conductors', self, varargin{:});
        end
        function result = rods(self, varargin)
            %RODS The x and y of each rod, m.
            %   result = self.rods()
            %   The result is m by 2.
            result = earthline.internal.gateway('grid_design_rods', self, varargin{:});
        end
        function [margin, x, y] = touch(self, varargin)
            %TOUCH The highest touch voltage in the touch area beside its limit, and where the person stands.
            %   [margin, x, y] = self.touch()
            [margin, x, y] = earthline.internal.gateway('grid_design_touch', self, varargin{:});
        end
        function [margin, x, y] = step(self, varargin)
            %STEP The highest step voltage over the grid or around it beside its limit, and where one of the feet is.
            %   [margin, x, y] = self.step()
            [margin, x, y] = earthline.internal.gateway('grid_design_step', self, varargin{:});
        end
        function result = grid(self, varargin)
            %GRID The grid, whose one electrode is named `grid`. It numbers the conductors as they are listed, and then
            %   the rods.
            %   result = self.grid()
            result = earthline.internal.gateway('grid_design_grid', self, varargin{:});
            result = earthline.Grid(result);
        end
        function result = solution(self, varargin)
            %SOLUTION The grid's state for the design's current.
            %   result = self.solution()
            result = earthline.internal.gateway('grid_design_solution', self, varargin{:});
            result = earthline.GridSolution(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the result may be off, or that it fails a limit. An ordinary one has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('grid_design_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
