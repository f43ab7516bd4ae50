function file = headerFile()
    file = fullfile(fileparts(fileparts(mfilename('fullpath'))), [libraryName() '.h']);
end
