function list = listed(caveats)
%LISTED The caveats of a result, as a struct array with the fields kind, object and text.
list = struct('kind', {}, 'object', {}, 'text', {});
for k = 1:caveats.count()
    list(k) = struct('kind', caveats.kind(k), 'object', caveats.object(k), 'text', caveats.text(k));
end
end
