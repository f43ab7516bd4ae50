function unloadSdk()
    for id = instances('list')
        instances('destroy', id);
    end
    % The library's threads outlive its clients, so its code must stay mapped. Only the Linux build is marked so.
    if isunix() && ~ismac() && exist('libisloaded') ~= 0 && libisloaded(libraryName()) %#ok<EXIST>
        unloadlibrary(libraryName());
    end
end
