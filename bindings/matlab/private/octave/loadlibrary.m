function loadlibrary(file, header, option, name)
    % loadlibrary(FILE, HEADER, 'alias', NAME): stands in for MATLAB's. HEADER may declare only functions of numbers,
    % pointers to numbers and void*.
    if nargin ~= 4 || ~strcmp(option, 'alias') || ~isvarname(name)
        error('MATLAB:loadlibrary:InvalidOption', 'Use loadlibrary(FILE, HEADER, ''alias'', NAME).');
    end
    if libisloaded(name)
        warning('MATLAB:loadlibrary:ClassIsLoaded', 'The library ''%s'' is already loaded.', name);
        return
    end
    gateway = buildGateway(header, name);
    gateway(file);
    libraries(name, gateway);
end
