classdef Handle < handle
%HANDLE Owns a model or a result inside the library, and frees it with the last variable that refers to it.
    properties (Hidden, Transient, SetAccess = protected)
        Id = uint64(0);
    end
    methods
        function delete(self)
            earthline.internal.gateway('free', self.Id);
        end
    end
    methods (Hidden)
        function own(self, constructor, given)
            % Takes over the handle that the gateway has just made, or else has the constructor make one.
            if numel(given) == 1 && isstruct(given{1}) && isfield(given{1}, 'earthline_id')
                token = given{1};
            elseif isempty(constructor)
                error('earthline:invalidInput', '%s has no plain constructor; see its help', class(self));
            else
                token = earthline.internal.gateway(constructor, given{:});
            end
            self.Id = token.earthline_id;
        end
    end
end
