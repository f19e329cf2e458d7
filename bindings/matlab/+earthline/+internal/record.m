function result = record(names, values)
%RECORD A struct with these fields. Those past the last value are empty, which counts as left out.
if numel(values) > numel(names)
    error('earthline:invalidInput', 'too many values; the fields are: %s', strjoin(names, ', '));
end
values(end + 1:numel(names)) = {[]};
result = cell2struct(values(:), names(:), 1);
end
