classdef Rail < earthline.internal.Handle
%RAIL One rail: a tube with its perimeter and area, and perhaps a measured table.
%
%   result = earthline.Rail(perimeter, area, resistivity, relative_permeability)
%     A rail from its perimeter in m, its area in m2, and its steel's resistivity in ohm m and permeability.
%
%   result = earthline.Rail.round(conductor)
%     A rail given as a round conductor.
%
%   result = earthline.Rail.preset(preset)
%     One of the RailPreset rails, with its measured tables. `preset` is '30_kg', '37_kg' or '50_kg'.
%
%   result = earthline.Rail.new_60e1(resistivity, relative_permeability)
%     The 60E1 profile in a steel of this resistivity in ohm m and permeability.
%
%   self.add_table(frequency, currents, impedances)
%     Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured at 20 C
%     and a frequency from 15 to 100 Hz.
%
%   self.set_temperature(celsius)
%     Sets the temperature in C of a rail whose values were given at 20 C.
%
%   self.set_current(current)
%     Reads the measured table at this current in A, whatever the rail carries.
%
%   result = self.radius()
%     The radius of the equivalent round conductor, m.
%
%   result = self.internal_impedance(frequency, current)
%     The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
%
%   result = self.conductor(current)
%     The equivalent round conductor while the rail carries `current` in A.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Rail(varargin)
            self.own('rail_new', varargin);
        end
        function varargout = add_table(self, varargin)
            %ADD_TABLE Adds a table of internal impedance in ohm/m against the current in this one rail in A, measured at 20 C
            %   and a frequency from 15 to 100 Hz.
            %   self.add_table(frequency, currents, impedances)
            earthline.internal.gateway('rail_add_table', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_temperature(self, varargin)
            %SET_TEMPERATURE Sets the temperature in C of a rail whose values were given at 20 C.
            %   self.set_temperature(celsius)
            earthline.internal.gateway('rail_set_temperature', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_current(self, varargin)
            %SET_CURRENT Reads the measured table at this current in A, whatever the rail carries.
            %   self.set_current(current)
            earthline.internal.gateway('rail_set_current', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = radius(self, varargin)
            %RADIUS The radius of the equivalent round conductor, m.
            %   result = self.radius()
            result = earthline.internal.gateway('rail_radius', self, varargin{:});
        end
        function result = internal_impedance(self, varargin)
            %INTERNAL_IMPEDANCE The internal impedance in ohm/m at a frequency in Hz, while the rail carries `current` in A.
            %   result = self.internal_impedance(frequency, current)
            result = earthline.internal.gateway('rail_internal_impedance', self, varargin{:});
        end
        function result = conductor(self, varargin)
            %CONDUCTOR The equivalent round conductor while the rail carries `current` in A.
            %   result = self.conductor(current)
            result = earthline.internal.gateway('rail_conductor', self, varargin{:});
            result = earthline.Conductor(result);
        end
    end
    methods (Static)
        function result = round(varargin)
            %ROUND A rail given as a round conductor.
            %   result = earthline.Rail.round(conductor)
            result = earthline.internal.gateway('rail_new_round', varargin{:});
            result = earthline.Rail(result);
        end
        function result = preset(varargin)
            %PRESET One of the RailPreset rails, with its measured tables.
            %   result = earthline.Rail.preset(preset)
            %   `preset` is '30_kg', '37_kg' or '50_kg'.
            result = earthline.internal.gateway('rail_new_preset', varargin{:});
            result = earthline.Rail(result);
        end
        function result = new_60e1(varargin)
            %NEW_60E1 The 60E1 profile in a steel of this resistivity in ohm m and permeability.
            %   result = earthline.Rail.new_60e1(resistivity, relative_permeability)
            result = earthline.internal.gateway('rail_new_60e1', varargin{:});
            result = earthline.Rail(result);
        end
    end
end
