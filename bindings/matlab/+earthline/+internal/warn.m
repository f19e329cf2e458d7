function warn(result)
%WARN Raises each caveat of a new result as the warning earthline:caveat.
%   Finding them may cost more than the result did, so none is sought while that warning is off.
state = warning('query', 'earthline:caveat');
if strcmp(state.state, 'off')
    return
end
caveats = result.caveats();
for k = 1:numel(caveats)
    warning('earthline:caveat', '%s: %s', caveats(k).object, caveats(k).text);
end
end
