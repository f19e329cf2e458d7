classdef GridSolution < earthline.internal.Handle
%GRIDSOLUTION The state of a grid for one current. Coordinates are in m, and potentials are against remote earth.
%
%   result = self.impedance()
%     The impedance from the feed to remote earth, ohm.
%
%   result = self.caveats()
%     Why the result may be off. An ordinary one has none.
%
%   result = self.rise()
%     The potential rise at the feed, V.
%
%   result = self.leakage()
%     The current from each conductor into the soil, A. `Grid.counts` gives their number.
%
%   result = self.transferred_potential(electrode)
%     The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a
%     pipe, that is the potential which it carries away.
%
%   result = self.potentials(points, [threads])
%     The potential at points on or below the surface, V. `points` holds x, y and height for each. Within a
%     bare conductor the potential is the metal's. `points` is m by 3.
%
%   result = self.surface_map(x, y, [threads])
%     The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`. The result is x by
%     n.
%
%   result = self.touch_voltage(electrode, x, y)
%     The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V.
%
%   result = self.touch_map(electrode, x, y, [threads])
%     The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`. The
%     result is x by n.
%
%   [voltage, place] = self.worst_touch(electrode, corners, [threads])
%     The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of
%     its n corners. `place` takes 2 values: x and y of where the person stands. `corners` is m by 2.
%
%   [voltage, feet] = self.worst_step(corners, [threads])
%     The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
%     `corners` holds x and y for each of its n corners. `feet` takes 4 values: x and y of a foot in the
%     polygon, and then of the other. `corners` is m by 2.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = GridSolution(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = impedance(self, varargin)
            %IMPEDANCE The impedance from the feed to remote earth, ohm.
            %   result = self.impedance()
            result = earthline.internal.gateway('grid_solution_impedance', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS Why the result may be off. An ordinary one has none.
            %   result = self.caveats()
            result = earthline.internal.gateway('grid_solution_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
        function result = rise(self, varargin)
            %RISE The potential rise at the feed, V.
            %   result = self.rise()
            result = earthline.internal.gateway('grid_solution_rise', self, varargin{:});
        end
        function result = leakage(self, varargin)
            %LEAKAGE The current from each conductor into the soil, A. `Grid.counts` gives their number.
            %   result = self.leakage()
            result = earthline.internal.gateway('grid_solution_leakage', self, varargin{:});
        end
        function result = transferred_potential(self, varargin)
            %TRANSFERRED_POTENTIAL The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a
            %   pipe, that is the potential which it carries away.
            %   result = self.transferred_potential(electrode)
            result = earthline.internal.gateway('grid_solution_transferred_potential', self, varargin{:});
        end
        function result = potentials(self, varargin)
            %POTENTIALS The potential at points on or below the surface, V. `points` holds x, y and height for each. Within a
            %   bare conductor the potential is the metal's.
            %   result = self.potentials(points, [threads])
            %   `points` is m by 3.
            result = earthline.internal.gateway('grid_solution_potentials', self, varargin{:});
        end
        function result = surface_map(self, varargin)
            %SURFACE_MAP The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
            %   result = self.surface_map(x, y, [threads])
            %   The result is x by n.
            result = earthline.internal.gateway('grid_solution_surface_map', self, varargin{:});
        end
        function result = touch_voltage(self, varargin)
            %TOUCH_VOLTAGE The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V.
            %   result = self.touch_voltage(electrode, x, y)
            result = earthline.internal.gateway('grid_solution_touch_voltage', self, varargin{:});
        end
        function result = touch_map(self, varargin)
            %TOUCH_MAP The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
            %   result = self.touch_map(electrode, x, y, [threads])
            %   The result is x by n.
            result = earthline.internal.gateway('grid_solution_touch_map', self, varargin{:});
        end
        function [voltage, place] = worst_touch(self, varargin)
            %WORST_TOUCH The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of
            %   its n corners. `place` takes 2 values: x and y of where the person stands.
            %   [voltage, place] = self.worst_touch(electrode, corners, [threads])
            %   `corners` is m by 2.
            [voltage, place] = earthline.internal.gateway('grid_solution_worst_touch', self, varargin{:});
        end
        function [voltage, feet] = worst_step(self, varargin)
            %WORST_STEP The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
            %   `corners` holds x and y for each of its n corners. `feet` takes 4 values: x and y of a foot in the
            %   polygon, and then of the other.
            %   [voltage, feet] = self.worst_step(corners, [threads])
            %   `corners` is m by 2.
            [voltage, feet] = earthline.internal.gateway('grid_solution_worst_step', self, varargin{:});
        end
    end
end
