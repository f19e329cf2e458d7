function warn(find_caveats)
%WARN Raises each caveat that the function FIND_CAVEATS gives as the warning earthline:caveat.
%   Finding them may cost more than the result did, so none is sought while that warning is off.
state = warning('query', 'earthline:caveat');
if strcmp(state.state, 'off')
    return
end
caveats = find_caveats();
for k = 1:numel(caveats)
    warning('earthline:caveat', '%s: %s', caveats(k).object, caveats(k).text);
end
end
