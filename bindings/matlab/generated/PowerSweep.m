classdef PowerSweep < earthline.internal.Handle
%POWERSWEEP Every earth fault of a network: those at the buses, and then those at each line's towers. Substations
%   and lines are in the order of their names, and each place has all its phases in turn.
%
%   result = self.fault(index)
%     One of the faults, by its index in the sweep's lists. Indexes count from 1 here, so add 1 to any that
%     the text gives for `index`.
%
%   result = self.fault_currents()
%     The current of each fault, A.
%
%   result = self.local_rises()
%     The potential rise of each fault's own tower or grid, V.
%
%   result = self.rises(substation)
%     The potential rise of a substation's grid during each fault, V.
%
%   result = self.worst_for(substation)
%     The fault that drives the most current into a substation's grid, and so raises it most.
%
%   result = self.worst_local()
%     The fault that raises its own tower or grid most.
%
%   result = self.caveats()
%     The caveats of its network.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = PowerSweep(varargin)
            self.own('', varargin);
            earthline.internal.warn(@() self.caveats());
        end
        function result = fault(self, varargin)
            %FAULT One of the faults, by its index in the sweep's lists.
            %   result = self.fault(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('power_sweep_fault', self, varargin{:});
            result = earthline.PowerFault(result);
        end
        function result = fault_currents(self, varargin)
            %FAULT_CURRENTS The current of each fault, A.
            %   result = self.fault_currents()
            result = earthline.internal.gateway('power_sweep_fault_currents', self, varargin{:});
        end
        function result = local_rises(self, varargin)
            %LOCAL_RISES The potential rise of each fault's own tower or grid, V.
            %   result = self.local_rises()
            result = earthline.internal.gateway('power_sweep_local_rises', self, varargin{:});
        end
        function result = rises(self, varargin)
            %RISES The potential rise of a substation's grid during each fault, V.
            %   result = self.rises(substation)
            result = earthline.internal.gateway('power_sweep_rises', self, varargin{:});
        end
        function result = worst_for(self, varargin)
            %WORST_FOR The fault that drives the most current into a substation's grid, and so raises it most.
            %   result = self.worst_for(substation)
            result = earthline.internal.gateway('power_sweep_worst_for', self, varargin{:});
            result = earthline.PowerFault(result);
        end
        function result = worst_local(self, varargin)
            %WORST_LOCAL The fault that raises its own tower or grid most.
            %   result = self.worst_local()
            result = earthline.internal.gateway('power_sweep_worst_local', self, varargin{:});
            result = earthline.PowerFault(result);
        end
        function result = caveats(self, varargin)
            %CAVEATS The caveats of its network.
            %   result = self.caveats()
            result = earthline.internal.gateway('power_sweep_caveats', self, varargin{:});
            result = earthline.internal.listed(earthline.Caveats(result));
        end
    end
end
