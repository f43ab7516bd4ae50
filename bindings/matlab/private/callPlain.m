function value = callPlain(id, symbol, varargin)
    % Calls a function that gives only its return value, if that. An unknown client gives 0.
    handle = instances('find', id);
    if isempty(handle)
        value = 0;
    elseif nargout > 0
        value = calllib(libraryName(), symbol, handle{:}, varargin{:});
    else
        calllib(libraryName(), symbol, handle{:}, varargin{:});
    end
end
