function loaded = libisloaded(name)
    % Stands in for MATLAB's.
    loaded = ~isempty(libraries(name));
end
