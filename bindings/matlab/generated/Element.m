classdef Element < earthline.internal.Handle
%ELEMENT A lumped part of a circuit. Each constructor takes a name by which to read its currents, or [].
%
%   result = earthline.Element.bond(terminals, [name])
%     Joins from 2 to 2000 terminals with no impedance at all. `name` may be [].
%
%   result = earthline.Element.impedance(from, to, impedance, [name])
%     An impedance between two terminals, ohm. With remote earth as one of them, it is an earth. `name` may be
%     [].
%
%   result = earthline.Element.voltage_source(plus, minus, emf, impedance, [name])
%     An EMF in V behind an impedance, which may be zero. It is the same at every frequency. `name` may be [].
%
%   result = earthline.Element.current_source(from, to, current, [name])
%     Draws a current in A from one terminal and delivers it to another. It is the same at every frequency.
%     `name` may be [].
%
%   result = earthline.Element.transformer(windings, [name], [magnetising])
%     From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it. If that
%     is [] the core is ideal, and transforms even DC. `name` may be [].
%
%   result = earthline.Element.matched_end(cross_section, position, [name], [route])
%     An endless line of this cross-section, joined at `position` on `route` ([] for the main one) to the
%     conductors of the same names. `name` may be [].

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Element(varargin)
            self.own('', varargin);
        end
    end
    methods (Static)
        function result = bond(varargin)
            %BOND Joins from 2 to 2000 terminals with no impedance at all. `name` may be [].
            %   result = earthline.Element.bond(terminals, [name])
            result = earthline.internal.gateway('element_new_bond', varargin{:});
            result = earthline.Element(result);
        end
        function result = impedance(varargin)
            %IMPEDANCE An impedance between two terminals, ohm. With remote earth as one of them, it is an earth. `name` may be
            %   [].
            %   result = earthline.Element.impedance(from, to, impedance, [name])
            result = earthline.internal.gateway('element_new_impedance', varargin{:});
            result = earthline.Element(result);
        end
        function result = voltage_source(varargin)
            %VOLTAGE_SOURCE An EMF in V behind an impedance, which may be zero. It is the same at every frequency. `name` may be [].
            %   result = earthline.Element.voltage_source(plus, minus, emf, impedance, [name])
            result = earthline.internal.gateway('element_new_voltage_source', varargin{:});
            result = earthline.Element(result);
        end
        function result = current_source(varargin)
            %CURRENT_SOURCE Draws a current in A from one terminal and delivers it to another. It is the same at every frequency.
            %   `name` may be [].
            %   result = earthline.Element.current_source(from, to, current, [name])
            result = earthline.internal.gateway('element_new_current_source', varargin{:});
            result = earthline.Element(result);
        end
        function result = transformer(varargin)
            %TRANSFORMER From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it. If that
            %   is [] the core is ideal, and transforms even DC. `name` may be [].
            %   result = earthline.Element.transformer(windings, [name], [magnetising])
            result = earthline.internal.gateway('element_new_transformer', varargin{:});
            result = earthline.Element(result);
        end
        function result = matched_end(varargin)
            %MATCHED_END An endless line of this cross-section, joined at `position` on `route` ([] for the main one) to the
            %   conductors of the same names. `name` may be [].
            %   result = earthline.Element.matched_end(cross_section, position, [name], [route])
            result = earthline.internal.gateway('element_new_matched_end', varargin{:});
            result = earthline.Element(result);
        end
    end
end
