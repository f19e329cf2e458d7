classdef Fault < earthline.internal.Handle
%FAULT A short circuit at one place. Its values are checked when a snapshot is solved.
%
%   result = earthline.Fault.to_rail(name, track, role, position, impedance)
%     A fault from the wires of an Role to both rails, at a position in m, through an impedance in ohm. `role`
%     is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or 'rail'.
%
%   result = earthline.Fault.to_earth(name, track, role, position, impedance)
%     The same to remote earth. `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder',
%     'return_wire', 'earth_wire' or 'rail'.
%
%   self.set_before()
%     Where it lies on a cut, puts it on the side of the lower positions.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Fault(varargin)
            self.own('', varargin);
        end
        function varargout = set_before(self, varargin)
            %SET_BEFORE Where it lies on a cut, puts it on the side of the lower positions.
            %   self.set_before()
            earthline.internal.gateway('fault_set_before', self, varargin{:});
            varargout(1:nargout) = {self};
        end
    end
    methods (Static)
        function result = to_rail(varargin)
            %TO_RAIL A fault from the wires of an Role to both rails, at a position in m, through an impedance in ohm.
            %   result = earthline.Fault.to_rail(name, track, role, position, impedance)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            result = earthline.internal.gateway('fault_new_to_rail', varargin{:});
            result = earthline.Fault(result);
        end
        function result = to_earth(varargin)
            %TO_EARTH The same to remote earth.
            %   result = earthline.Fault.to_earth(name, track, role, position, impedance)
            %   `role` is 'contact', 'messenger', 'positive_feeder', 'negative_feeder', 'return_wire', 'earth_wire' or
            %   'rail'.
            result = earthline.internal.gateway('fault_new_to_earth', varargin{:});
            result = earthline.Fault(result);
        end
    end
end
