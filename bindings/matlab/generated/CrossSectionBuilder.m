classdef CrossSectionBuilder < earthline.internal.Handle
%CROSSSECTIONBUILDER Gathers the conductors of a cross-section.
%
%   result = earthline.CrossSectionBuilder(earth)
%     Starts a cross-section of round conductors above and in this earth.
%
%   self.add_conductor(name, conductor, x, height)
%     Adds a conductor with its centre at `x` across the route and at `height`, in m. Its place is checked by
%     `CrossSection`.
%
%   result = self.build()
%     Makes the earthline.CrossSection.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = CrossSectionBuilder(varargin)
            self.own('cross_section_builder_new', varargin);
        end
        function varargout = add_conductor(self, varargin)
            %ADD_CONDUCTOR Adds a conductor with its centre at `x` across the route and at `height`, in m. Its place is checked by
            %   `CrossSection`.
            %   self.add_conductor(name, conductor, x, height)
            earthline.internal.gateway('cross_section_builder_add_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's conductors and prepares their geometry. The builder stays usable.
            result = earthline.CrossSection(self, varargin{:});
        end
    end
end
