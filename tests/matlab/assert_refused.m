function assert_refused(call, identifier, words)
%ASSERT_REFUSED The call fails with this identifier, and its message has these words.
try
    call();
catch failure
    assert(failure.identifier, ['earthline:' identifier]);
    assert(~isempty(strfind(failure.message, words)), failure.message);
    return
end
error('"%s" was not refused', words);
end
