function checkOtherLibrary(host)
    % The vendor's classes load their library under the name that ours has. The C library plays that part here.
    name = 'ViconDataStreamSDK_MATLAB';
    Client.LoadViconDataStreamSDK();
    Client.UnloadViconDataStreamSDK();
    loadlibrary('libc.so.6', file_in_loadpath('other.h'), 'alias', name);
    assert(libfunctions(name), {'getpagesize'});
    for action = {@() Client.LoadViconDataStreamSDK(), @() Client(), @() RetimingClient()}
        refused(action{1}, 'has no Client_Create, so it is the vendor''s');
    end
    Client.UnloadViconDataStreamSDK();
    assert(libisloaded(name));

    % What the message advises.
    unloadlibrary(name);
    assert(connected(host, 'Segment').GetSubjectCount().SubjectCount, uint32(2));
end
