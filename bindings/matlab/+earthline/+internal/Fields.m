classdef Fields
%FIELDS Reads one struct for the functions that take a whole job as a struct, and names the field in each error.
%   An empty field counts as absent.
    properties (SetAccess = private)
        Values
        Path
    end
    methods
        function self = Fields(values, path)
            if ~isstruct(values) || numel(values) ~= 1
                earthline.internal.Fields.fail('the input must be one struct');
            end
            self.Values = values;
            self.Path = path;
        end
        function only(self, names)
            given = setdiff(fieldnames(self.Values), strsplit(names, ' '));
            for k = 1:numel(given)
                if self.has(given{k})
                    self.fail('%s%s is not known; the fields are: %s', self.Path, given{k}, names);
                end
            end
        end
        function is_there = has(self, name)
            is_there = isfield(self.Values, name) && ~isempty(self.Values.(name));
        end
        function value = checked(self, name, is_allowed, allowed)
            if ~self.has(name)
                self.fail('%s%s must be given', self.Path, name);
            end
            value = self.Values.(name);
            if ~is_allowed(value)
                self.fail('%s%s must be %s', self.Path, name, allowed);
            end
        end
        function values = vector(self, name)
            is_allowed = @(v) isa(v, 'double') && ~issparse(v) && isreal(v) && isvector(v);
            values = reshape(self.checked(name, is_allowed, 'a vector of real doubles'), 1, []);
        end
        function values = each(self, name, count)
            % One value stands for all.
            values = self.vector(name);
            if numel(values) ~= 1 && numel(values) ~= count
                self.fail('%s%s has %d values; it must have %d', self.Path, name, numel(values), count);
            end
            values = repmat(values, 1, count / numel(values));
        end
        function value = number(self, name)
            value = self.each(name, 1);
        end
        function value = whole(self, name)
            value = self.number(name);
            self.checked(name, @(v) v >= 1 && v <= 1e9 && v == floor(v), 'a whole number from 1 to 1e9');
        end
        function value = flag(self, name)
            value = self.checked(name, @(v) islogical(v) && isscalar(v), 'true or false');
        end
        function value = phasor(self, name)
            value = self.checked(name, @(v) isa(v, 'double') && ~issparse(v) && isscalar(v), 'one double, real or complex');
        end
        function value = text(self, name)
            value = self.checked(name, @(v) ischar(v) && isrow(v), 'a row of characters');
        end
        function word = choice(self, name, words)
            word = self.text(name);
            self.checked(name, @(v) any(strcmp(v, strsplit(words, ' '))), ['one of: ' words]);
        end
        function list = records(self, name)
            % A cell row, for a loop to take one by one.
            values = self.checked(name, @isstruct, 'a struct');
            list = cell(1, numel(values));
            for k = 1:numel(values)
                place = repmat(sprintf('(%d)', k), 1, numel(values) > 1);
                list{k} = earthline.internal.Fields(values(k), [self.Path name place '.']);
            end
        end
        function one = record(self, name)
            list = self.records(name);
            self.checked(name, @isscalar, 'one struct');
            one = list{1};
        end
    end
    methods (Static)
        function fail(varargin)
            error('earthline:invalidInput', varargin{:});
        end
    end
end
