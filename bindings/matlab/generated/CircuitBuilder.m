classdef CircuitBuilder < earthline.internal.Handle
%CIRCUITBUILDER Gathers the sections, cuts and elements of a circuit, in any order.
%
%   result = earthline.CircuitBuilder()
%     Starts an empty circuit.
%
%   result = earthline.CircuitBuilder.new_from(circuit)
%     Starts from a circuit's sections, cuts and elements, to add more to.
%
%   self.add_section(cross_section, from, to, [route])
%     Lays a cross-section between two positions in m, on `route` ([] for the main one). A route's sections
%     must meet end to end, and conductors continue by name. Routes have no field coupling.
%
%   self.add_cut(place)
%     Breaks a conductor at this place, as an insulated joint does.
%
%   self.add_element(element)
%     Adds a copy of an element. It may lie anywhere, inside a section too.
%
%   result = self.build()
%     Makes the earthline.Circuit.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CircuitBuilder(varargin)
            self.own('circuit_builder_new', varargin);
        end
        function varargout = add_section(self, varargin)
            %ADD_SECTION Lays a cross-section between two positions in m, on `route` ([] for the main one). A route's sections
            %   must meet end to end, and conductors continue by name. Routes have no field coupling.
            %   self.add_section(cross_section, from, to, [route])
            earthline.internal.gateway('circuit_builder_add_section', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cut(self, varargin)
            %ADD_CUT Breaks a conductor at this place, as an insulated joint does.
            %   self.add_cut(place)
            earthline.internal.gateway('circuit_builder_add_cut', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_element(self, varargin)
            %ADD_ELEMENT Adds a copy of an element. It may lie anywhere, inside a section too.
            %   self.add_element(element)
            earthline.internal.gateway('circuit_builder_add_element', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's circuit and prepares it for all frequencies. The builder stays usable.
            result = earthline.Circuit(self, varargin{:});
        end
    end
    methods (Static)
        function result = new_from(varargin)
            %NEW_FROM Starts from a circuit's sections, cuts and elements, to add more to.
            %   result = earthline.CircuitBuilder.new_from(circuit)
            result = earthline.internal.gateway('circuit_builder_new_from', varargin{:});
            result = earthline.CircuitBuilder(result);
        end
    end
end
