classdef StudyBuilder < earthline.internal.Handle
%STUDYBUILDER Gathers the victims and the mitigation of a study.
%
%   result = earthline.StudyBuilder.on_map(source)
%     Starts a study on a map, where each source and each victim follows a path of its own. They couple as
%     finite wires do, through the air and through the soil, and every one reacts on every other.
%
%   result = earthline.StudyBuilder.beside_railway(railway)
%     Starts a study beside a straight railway, where each stretch couples as endless lines do.
%
%   result = earthline.StudyBuilder.beside_circuit(circuit, frequency)
%     Starts a study beside any circuit, whose sources run at a frequency in Hz.
%
%   result = earthline.StudyBuilder.new_from(study)
%     Starts from a study's description, to add mitigation to or to read one part of.
%
%   self.add_source(source)
%     Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of
%     its own.
%
%   self.add_victim(victim)
%     Adds a copy of a victim. All victims couple to each other as well as to the source.
%
%   self.add_element(element)
%     Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a
%     distance.
%
%   self.add_earth_between(from, to, earth)
%     Lets all currents between two positions in m return through another earth. On a map it changes the earth
%     of the first source alone.
%
%   self.add_screening_wires(route, wires, earth)
%     Strings wires along a route of their own, each with an earth of this impedance at both ends.
%
%   self.add_counter_phase_wires(route, wires, feed, ratio)
%     Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the
%     source's terminal `feed`.
%
%   self.set_along([route])
%     Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is [].
%
%   self.set_tolerance(tolerance)
%     Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error
%     of each victim's voltage, as a share of its peak.
%
%   self.set_only(part)
%     Keeps one way in which the source acts on the victims: one of the Part constants. `part` is 'magnetic',
%     'electrostatic' or 'conductive'.
%
%   result = self.build()
%     Makes the earthline.Study.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = StudyBuilder(varargin)
            self.own('', varargin);
        end
        function varargout = add_source(self, varargin)
            %ADD_SOURCE Adds a copy of another source to a study on a map. It must run at the same frequency, and have a name of
            %   its own.
            %   self.add_source(source)
            earthline.internal.gateway('study_builder_add_source', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_victim(self, varargin)
            %ADD_VICTIM Adds a copy of a victim. All victims couple to each other as well as to the source.
            %   self.add_victim(victim)
            earthline.internal.gateway('study_builder_add_victim', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_element(self, varargin)
            %ADD_ELEMENT Adds a copy of an element on the source, on a victim or between them. A terminal on a victim gives a
            %   distance.
            %   self.add_element(element)
            earthline.internal.gateway('study_builder_add_element', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earth_between(self, varargin)
            %ADD_EARTH_BETWEEN Lets all currents between two positions in m return through another earth. On a map it changes the earth
            %   of the first source alone.
            %   self.add_earth_between(from, to, earth)
            earthline.internal.gateway('study_builder_add_earth_between', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_screening_wires(self, varargin)
            %ADD_SCREENING_WIRES Strings wires along a route of their own, each with an earth of this impedance at both ends.
            %   self.add_screening_wires(route, wires, earth)
            earthline.internal.gateway('study_builder_add_screening_wires', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_counter_phase_wires(self, varargin)
            %ADD_COUNTER_PHASE_WIRES Strings wires that an ideal transformer at their start holds at `-ratio` times the voltage of the
            %   source's terminal `feed`.
            %   self.add_counter_phase_wires(route, wires, feed, ratio)
            earthline.internal.gateway('study_builder_add_counter_phase_wires', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_along(self, varargin)
            %SET_ALONG Lays the victims beside a named route of the source's circuit, or beside its main one if `route` is [].
            %   self.set_along([route])
            earthline.internal.gateway('study_builder_set_along', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_tolerance(self, varargin)
            %SET_TOLERANCE Sets how finely the routes are divided, from 1e-8 to 0.1. The default is 1e-3. On a map it is the error
            %   of each victim's voltage, as a share of its peak.
            %   self.set_tolerance(tolerance)
            earthline.internal.gateway('study_builder_set_tolerance', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_only(self, varargin)
            %SET_ONLY Keeps one way in which the source acts on the victims: one of the Part constants.
            %   self.set_only(part)
            %   `part` is 'magnetic', 'electrostatic' or 'conductive'.
            earthline.internal.gateway('study_builder_set_only', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's study and divides its routes. The builder stays usable.
            result = earthline.Study(self, varargin{:});
        end
    end
    methods (Static)
        function result = on_map(varargin)
            %ON_MAP Starts a study on a map, where each source and each victim follows a path of its own. They couple as
            %   finite wires do, through the air and through the soil, and every one reacts on every other.
            %   result = earthline.StudyBuilder.on_map(source)
            result = earthline.internal.gateway('study_builder_new_on_map', varargin{:});
            result = earthline.StudyBuilder(result);
        end
        function result = beside_railway(varargin)
            %BESIDE_RAILWAY Starts a study beside a straight railway, where each stretch couples as endless lines do.
            %   result = earthline.StudyBuilder.beside_railway(railway)
            result = earthline.internal.gateway('study_builder_new_beside_railway', varargin{:});
            result = earthline.StudyBuilder(result);
        end
        function result = beside_circuit(varargin)
            %BESIDE_CIRCUIT Starts a study beside any circuit, whose sources run at a frequency in Hz.
            %   result = earthline.StudyBuilder.beside_circuit(circuit, frequency)
            result = earthline.internal.gateway('study_builder_new_beside_circuit', varargin{:});
            result = earthline.StudyBuilder(result);
        end
        function result = new_from(varargin)
            %NEW_FROM Starts from a study's description, to add mitigation to or to read one part of.
            %   result = earthline.StudyBuilder.new_from(study)
            result = earthline.internal.gateway('study_builder_new_from', varargin{:});
            result = earthline.StudyBuilder(result);
        end
    end
end
