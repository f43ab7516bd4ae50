function name = libraryName()
    % The name that the library is loaded under. Scripts pass it to libisloaded.
    name = 'ViconDataStreamSDK_MATLAB';
end
