classdef Snapshot < earthline.internal.Handle
%SNAPSHOT The trains and faults of one moment.
%
%   result = earthline.Snapshot()
%     An empty line.
%
%   self.add_train(train)
%     Adds a copy of a train.
%
%   self.add_fault(fault)
%     Adds a copy of a fault.
%
%   result = self.harmonics()
%     The frequencies of all its trains' harmonics in rising order, Hz.
%
%   result = self.count()
%     The number of its trains and faults.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Snapshot(varargin)
            self.own('snapshot_new', varargin);
        end
        function varargout = add_train(self, varargin)
            %ADD_TRAIN Adds a copy of a train.
            %   self.add_train(train)
            earthline.internal.gateway('snapshot_add_train', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_fault(self, varargin)
            %ADD_FAULT Adds a copy of a fault.
            %   self.add_fault(fault)
            earthline.internal.gateway('snapshot_add_fault', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = harmonics(self, varargin)
            %HARMONICS The frequencies of all its trains' harmonics in rising order, Hz.
            %   result = self.harmonics()
            result = earthline.internal.gateway('snapshot_harmonics', self, varargin{:});
        end
        function result = count(self, varargin)
            %COUNT The number of its trains and faults.
            %   result = self.count()
            result = earthline.internal.gateway('snapshot_count', self, varargin{:});
        end
    end
end
