function symbols = libfunctions(name)
    % Stands in for MATLAB's: the names of a loaded library's functions, as a cell.
    gateway = libraries(name);
    if isempty(gateway)
        error('MATLAB:libfunctions:NotFound', 'The library ''%s'' is not loaded.', name);
    end
    symbols = gateway();
end
