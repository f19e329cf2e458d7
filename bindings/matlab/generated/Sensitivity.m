classdef Sensitivity < earthline.internal.Handle
%SENSITIVITY How the value of a measure in one case changes with each lumped impedance, and with an earth anywhere. A
%   highest value is taken where it is now.
%
%   result = self.value()
%     The value whose derivatives these are.
%
%   result = self.distance()
%     The distance along the victim at which it is read, m.
%
%   result = self.count()
%     How many lumped impedances the sources, the victims and the case have. They go in order of name.
%
%   result = self.name(index)
%     The name of one impedance's element, or else a description of its terminals. Indexes count from 1 here,
%     so add 1 to any that the text gives for `index`.
%
%   [by_resistances, by_reactances] = self.derivatives()
%     The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for
%     each ohm.
%
%   [by_resistance, by_reactance] = self.derivative(name)
%     The same two for the one impedance of this name.
%
%   result = self.by_earthing(conductor, distances)
%     The derivative with respect to the conductance of a new earth at each of the distances in m, in the
%     value's unit for each S. An earth helps most where it is lowest, and harms where it is positive.
%
%   result = self.caveats()
%     The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Sensitivity(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = value(self, varargin)
            %VALUE The value whose derivatives these are.
            %   result = self.value()
            result = earthline.internal.gateway('sensitivity_value', self, varargin{:});
        end
        function result = distance(self, varargin)
            %DISTANCE The distance along the victim at which it is read, m.
            %   result = self.distance()
            result = earthline.internal.gateway('sensitivity_distance', self, varargin{:});
        end
        function result = count(self, varargin)
            %COUNT How many lumped impedances the sources, the victims and the case have. They go in order of name.
            %   result = self.count()
            result = earthline.internal.gateway('sensitivity_count', self, varargin{:});
        end
        function result = name(self, varargin)
            %NAME The name of one impedance's element, or else a description of its terminals.
            %   result = self.name(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('sensitivity_name', self, varargin{:});
        end
        function [by_resistances, by_reactances] = derivatives(self, varargin)
            %DERIVATIVES The derivative with respect to each impedance's resistance and to its reactance, in the value's unit for
            %   each ohm.
            %   [by_resistances, by_reactances] = self.derivatives()
            [by_resistances, by_reactances] = earthline.internal.gateway('sensitivity_derivatives', self, varargin{:});
        end
        function [by_resistance, by_reactance] = derivative(self, varargin)
            %DERIVATIVE The same two for the one impedance of this name.
            %   [by_resistance, by_reactance] = self.derivative(name)
            [by_resistance, by_reactance] = earthline.internal.gateway('sensitivity_derivative', self, varargin{:});
        end
        function result = by_earthing(self, varargin)
            %BY_EARTHING The derivative with respect to the conductance of a new earth at each of the distances in m, in the
            %   value's unit for each S. An earth helps most where it is lowest, and harms where it is positive.
            %   result = self.by_earthing(conductor, distances)
            result = earthline.internal.gateway('sensitivity_by_earthing', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The reasons why the derivatives may be off: those of the solution, and whatever had to be held as it is.
            %   result = self.caveats()
            result = earthline.internal.gateway('sensitivity_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
