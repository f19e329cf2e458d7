classdef Noise < earthline.internal.Handle
%NOISE The voltages that each of some cases induces at a port, at each of its frequencies.
%
%   result = self.transverse(index)
%     The voltage between the port's terminals in the case of this index, V. Indexes count from 1 here, so add
%     1 to any that the text gives for `index`.
%
%   result = self.longitudinal(index)
%     The mean voltage of the port's terminals against remote earth in the case of this index, V. Indexes
%     count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.balance(index, weighting)
%     The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at
%     most 300. `weighting` is 'psophometric', 'c_message' or 'flat'. Indexes count from 1 here, so add 1 to
%     any that the text gives for `index`.
%
%   result = self.balances(index)
%     The noise balance of one case at each of its frequencies, dB. Indexes count from 1 here, so add 1 to any
%     that the text gives for `index`.
%
%   result = self.caveats()
%     The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that
%     weighting.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Noise(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = transverse(self, varargin)
            %TRANSVERSE The voltage between the port's terminals in the case of this index, V.
            %   result = self.transverse(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('noise_transverse', self, varargin{:});
            result = earthline.Spectrum(result);
        end
        function result = longitudinal(self, varargin)
            %LONGITUDINAL The mean voltage of the port's terminals against remote earth in the case of this index, V.
            %   result = self.longitudinal(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('noise_longitudinal', self, varargin{:});
            result = earthline.Spectrum(result);
        end
        function result = balance(self, varargin)
            %BALANCE The noise balance of one case: the weighted longitudinal over the weighted transverse voltage, dB, at
            %   most 300.
            %   result = self.balance(index, weighting)
            %   `weighting` is 'psophometric', 'c_message' or 'flat'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('noise_balance', self, varargin{:});
        end
        function result = balances(self, varargin)
            %BALANCES The noise balance of one case at each of its frequencies, dB.
            %   result = self.balances(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('noise_balances', self, varargin{:});
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of the case and the frequency that are loudest by the psophometric weighting, and of that
            %   weighting.
            %   result = self.caveats()
            result = earthline.internal.gateway('noise_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
