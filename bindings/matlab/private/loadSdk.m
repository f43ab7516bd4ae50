function loadSdk()
    here = fileparts(mfilename('fullpath'));
    % The stand-ins are below private, where genpath does not look, so that they never hide MATLAB's own.
    standIns = fullfile(here, 'octave');
    if isOctave() && ~any(strcmp(standIns, strsplit(path(), pathsep())))
        addpath(standIns);
    end
    if ~libisloaded(libraryName())
        loadlibrary(findLibrary(fileparts(here)), headerFile(), 'alias', libraryName());
    end
    missing = missingFunctions();
    if ~isempty(missing)
        error('ViconDataStreamSDK:otherLibrary', ['The library that is loaded as %s has no %s, so it is the ' ...
            'vendor''s, or of another version than these classes. Run "unloadlibrary %s" or restart, and use only ' ...
            'the library that came with the classes in %s.'], ...
            libraryName(), missing{1}, libraryName(), fileparts(here));
    end
end

function file = findLibrary(folder)
    if ispc()
        [subfolder, name] = deal('bin', 'ViconDataStreamSDK.dll');
    elseif ismac()
        [subfolder, name] = deal('lib', 'libViconDataStreamSDK.dylib');
    else
        [subfolder, name] = deal('lib', 'libViconDataStreamSDK.so');
    end
    installed = fullfile(fileparts(fileparts(fileparts(folder))), subfolder);
    for place = {folder, installed}
        file = fullfile(place{1}, name);
        if exist(file, 'file') ~= 0
            return
        end
    end
    error('ViconDataStreamSDK:noLibrary', ...
        '%s is in neither %s nor %s. Use the class files where they were installed, or copy the library to them.', ...
        name, folder, installed);
end
