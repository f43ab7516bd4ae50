function checkInstances(host)
    Client.LoadViconDataStreamSDK();
    first = connected(host, 'Segment');
    Client.LoadViconDataStreamSDK;
    second = connected(host);
    assert([first.InstanceID, second.InstanceID], [1 2]);
    assert(properties(first), {'InstanceID'});
    copy = first;
    clear first
    assert(copy.GetSubjectCount().SubjectCount, uint32(2));

    delete(copy);
    delete(copy);
    assertUnknown(copy);
    assert(second.IsConnected().Connected);
    Client.UnloadViconDataStreamSDK();
    Client.UnloadViconDataStreamSDK();
    assertUnknown(second);

    third = connected(host);
    assert(third.InstanceID, 3);
    assertUnknown(second);
    unloadlibrary('ViconDataStreamSDK_MATLAB');
    Client.UnloadViconDataStreamSDK();
    assertUnknown(third);
end

function assertUnknown(c)
    position = c.GetSegmentGlobalTranslation('Walker', 'Pelvis');
    device = c.GetDeviceName(1);
    for output = {position, device, c.GetFrame(), c.ReadWholeFrame(), c.GetVideoFrame('x'), c.GetGreyscaleBlob('x', 1)}
        assert(output{1}.Result.Value, uint32(0));
    end
    assert({position.Translation, device.DeviceName, c.IsConnected().Connected}, {zeros(3, 1), '', false});
    c.SetBufferSize(2);
end
