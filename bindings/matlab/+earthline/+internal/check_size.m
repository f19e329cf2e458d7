function check_size(count)
%CHECK_SIZE Refuses a complex result of more than 800 MB before it is allocated.
if 16 * count > 8e8
    error('earthline:tooLarge', '%.0f values are too many; the limit is 800 MB', count);
end
end
