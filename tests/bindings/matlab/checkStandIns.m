function checkStandIns(~)
    % They refuse what MATLAB refuses, and give what it gives.
    name = 'ViconDataStreamSDK_MATLAB';
    Client.LoadViconDataStreamSDK();
    assert(isempty(strfind(genpath(fileparts(which('AdaptBool'))), 'octave')));
    handle = calllib(name, 'Client_Create');
    assert(~isnumeric(handle) && ~isNull(handle));
    assert(calllib(name, 'Client_IsConnected', handle), 0);

    pointer = libpointer('uint8Ptr', zeros(16, 1));
    calllib(name, 'Client_GetVersion', handle, pointer);
    assert(typecast(get(pointer, 'Value'), 'uint32'), uint32([1; 12; 0; 0]));
    given = zeros(1, 16, 'uint8');
    [same, filled] = calllib(name, 'Client_GetVersion', handle, given);
    assert({same, filled}, {handle, pointer.Value'});
    assert(~any(given));

    refused(@() calllib(name, 'Client_GetVersion', handle), 'takes 2 arguments');
    refused(@() calllib(name, 'Client_GetFrame', handle, 1), 'takes 1 arguments');
    refused(@() nthargout(3, @calllib, name, 'Client_GetFrame', handle), 'gives 2 outputs');
    refused(@() calllib(name, 'Client_GetFrame', 65536), 'a pointer that the library gave');
    refused(@() calllib(name, 'Client_GetVersion', handle, libpointer('doublePtr', [0 0])), 'must be uint8');
    refused(@() calllib(name, 'Client_Connect', handle, 'text'), 'must be uint8');
    for bad = {'1', [1 2], {1}, libpointer('uint32Ptr', 1)}
        refused(@() calllib(name, 'Client_SetBufferSize', handle, bad{1}), 'a real scalar');
    end
    for bad = {-1, 0.5, 2 ^ 32, NaN}
        refused(@() calllib(name, 'Client_SetBufferSize', handle, bad{1}), 'within the range');
    end
    refused(@() calllib(name, 'Client_Missing', handle), 'not declared');
    refused(@() calllib('other', 'Client_GetFrame', handle), 'not loaded');
    refused(@() unloadlibrary('other'), 'not loaded');
    refused(@() libpointer('uint8', 0), 'type such as');
    refused(@() libpointer('uint8Ptr', 'text'), 'numeric');
end
