classdef RodSite < earthline.internal.Handle
%RODSITE A strip of land, and the kind of rod to be driven along it. The rods span its whole length and are fed
%   at the middle. Until a wire is set, a design is for the resistance of rods at one potential.
%
%   result = earthline.RodSite(earth, radius, length, site_length)
%     A site of `site_length`, for rods of this radius and length. All are in m.
%
%   self.set_minimum_spacing(spacing)
%     Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
%
%   self.set_wire(impedance, frequency)
%     Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
%
%   self.set_wire_conductor(conductor, height, frequency)
%     Designs for the impedance at a frequency in Hz, with a wire as in `RodArray.set_wire_conductor`.
%
%   result = self.fewest_rods(arrangement, separation, target)
%     The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is
%     an Arrangement, and `separation` is that of two rows in m, or else any finite number. If no number will
%     do, the status is 'infeasible'. `arrangement` is 'single', 'doubled' or 'two_rows'.
%
%   result = self.best(arrangement, separation)
%     The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments are
%     those of `RodSite.fewest_rods`. `arrangement` is 'single', 'doubled' or 'two_rows'.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = RodSite(varargin)
            self.own('rod_site_new', varargin);
        end
        function varargout = set_minimum_spacing(self, varargin)
            %SET_MINIMUM_SPACING Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
            %   self.set_minimum_spacing(spacing)
            earthline.internal.gateway('rod_site_set_minimum_spacing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_wire(self, varargin)
            %SET_WIRE Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
            %   self.set_wire(impedance, frequency)
            earthline.internal.gateway('rod_site_set_wire', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_wire_conductor(self, varargin)
            %SET_WIRE_CONDUCTOR Designs for the impedance at a frequency in Hz, with a wire as in `RodArray.set_wire_conductor`.
            %   self.set_wire_conductor(conductor, height, frequency)
            earthline.internal.gateway('rod_site_set_wire_conductor', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = fewest_rods(self, varargin)
            %FEWEST_RODS The design with the fewest rods whose impedance has at most the modulus `target`, ohm. `arrangement` is
            %   an Arrangement, and `separation` is that of two rows in m, or else any finite number. If no number will
            %   do, the status is 'infeasible'.
            %   result = self.fewest_rods(arrangement, separation, target)
            %   `arrangement` is 'single', 'doubled' or 'two_rows'.
            result = earthline.internal.gateway('rod_site_fewest_rods', self, varargin{:});
            result = earthline.RodDesign(result);
        end
        function result = best(self, varargin)
            %BEST The design with the lowest impedance that the site allows, with up to 100,000 places. The arguments are
            %   those of `RodSite.fewest_rods`.
            %   result = self.best(arrangement, separation)
            %   `arrangement` is 'single', 'doubled' or 'two_rows'.
            result = earthline.internal.gateway('rod_site_best', self, varargin{:});
            result = earthline.RodDesign(result);
        end
    end
end
