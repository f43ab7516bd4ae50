function varargout = calllib(name, symbol, varargin)
    % Stands in for MATLAB's: gives the return value, if there is one, and then the data of each pointer argument.
    gateway = libraries(name);
    if isempty(gateway)
        error('MATLAB:calllib:NotFound', 'The library ''%s'' is not loaded.', name);
    end
    values = varargin;
    pointers = find(cellfun('isclass', varargin, 'libpointer'));
    for i = pointers
        values{i} = varargin{i}.Value;
    end
    [varargout, sources] = gateway(symbol, values, nargout, pointers);
    for i = pointers
        pointer = varargin{i};
        pointer.Value = varargout{sources == i};
    end
end
