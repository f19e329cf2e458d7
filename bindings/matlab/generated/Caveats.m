classdef Caveats < earthline.internal.Handle
%CAVEATS The reasons, which the library can see, why a result may be off. An ordinary result has none.
%
%   result = self.count()
%     How many there are.
%
%   result = self.kind(index)
%     What one is about: one of the CaveatKind constants. The result is 'accuracy', 'range', 'approximation'
%     or 'undetermined'. Indexes count from 1 here, so add 1 to any that the text gives for `index`.
%
%   result = self.object(index)
%     The part of the model that one concerns. Indexes count from 1 here, so add 1 to any that the text gives
%     for `index`.
%
%   result = self.text(index)
%     The sentence that gives the cause of one and the size of the doubt. Indexes count from 1 here, so add 1
%     to any that the text gives for `index`.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Caveats(varargin)
            self.own('', varargin);
        end
        function result = count(self, varargin)
            %COUNT How many there are.
            %   result = self.count()
            result = earthline.internal.gateway('caveats_count', self, varargin{:});
        end
        function result = kind(self, varargin)
            %KIND What one is about: one of the CaveatKind constants.
            %   result = self.kind(index)
            %   The result is 'accuracy', 'range', 'approximation' or 'undetermined'.
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('caveats_kind', self, varargin{:});
        end
        function result = object(self, varargin)
            %OBJECT The part of the model that one concerns.
            %   result = self.object(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('caveats_object', self, varargin{:});
        end
        function result = text(self, varargin)
            %TEXT The sentence that gives the cause of one and the size of the doubt.
            %   result = self.text(index)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `index`.
            result = earthline.internal.gateway('caveats_text', self, varargin{:});
        end
    end
end
