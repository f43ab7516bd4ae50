function unloadlibrary(name)
    % Stands in for MATLAB's. It forgets the name, and leaves the library mapped.
    if ~libisloaded(name)
        error('MATLAB:unloadlibrary:ClassNotFound', 'The library ''%s'' is not loaded.', name);
    end
    libraries(name, []);
end
