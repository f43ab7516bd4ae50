function unloadSdk()
    for id = instances('list')
        instances('destroy', id);
    end
    % Ours keeps itself in memory, so this is safe. Another library of the same name may still be running threads.
    if exist('libisloaded') ~= 0 && libisloaded(libraryName()) && isempty(missingFunctions()) %#ok<EXIST>
        unloadlibrary(libraryName());
    end
end
