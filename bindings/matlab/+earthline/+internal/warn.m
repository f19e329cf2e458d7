function warn(caveats)
%WARN Raises each caveat as a warning, whose identifier is earthline:caveat: and its kind.
for k = 1:numel(caveats)
    warning(['earthline:caveat:' caveats(k).kind], '%s: %s', caveats(k).object, caveats(k).text);
end
end
