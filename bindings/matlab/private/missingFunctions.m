function names = missingFunctions()
    % What our header declares and the loaded library lacks. The vendor's classes load theirs under the same name.
    declared = regexp(fileread(headerFile()), '\w*Client_\w+', 'match');
    names = declared(~ismember(declared, libfunctions(libraryName())));
end
