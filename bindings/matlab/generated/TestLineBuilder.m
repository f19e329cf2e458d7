classdef TestLineBuilder < earthline.internal.Handle
%TESTLINEBUILDER Gathers the conductors of a test line, up to 50.
%
%   result = earthline.TestLineBuilder()
%     Starts a test line with no conductors.
%
%   self.add_wire(conductor, x, height)
%     Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
%
%   self.add_earthed(conductor, x, height)
%     Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends.
%
%   result = self.build()
%     Makes the earthline.TestLine.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = TestLineBuilder(varargin)
            self.own('test_line_builder_new', varargin);
        end
        function varargout = add_wire(self, varargin)
            %ADD_WIRE Adds a measured wire at `x` across the route and at `height`, in m. Several are joined at both ends.
            %   self.add_wire(conductor, x, height)
            earthline.internal.gateway('test_line_builder_add_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_earthed(self, varargin)
            %ADD_EARTHED Adds a bonded rail, an earth wire or a sheath that runs alongside and is well earthed at both ends.
            %   self.add_earthed(conductor, x, height)
            earthline.internal.gateway('test_line_builder_add_earthed', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks that there is a measured wire. The builder stays usable.
            result = earthline.TestLine(self, varargin{:});
        end
    end
end
