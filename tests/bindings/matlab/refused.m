function refused(action, cause)
    % Asserts that a function fails with a message that holds the cause.
    try
        action();
    catch failure
        assert(~isempty(strfind(failure.message, cause)), 'expected "%s" in "%s"', cause, failure.message);
        return
    end
    error('%s did not fail', func2str(action));
end
