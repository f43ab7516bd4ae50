function checkDiagnostics(host)
    c = Client();
    % The reason quotes the text, which outgrows the first buffer.
    port = [repmat('p', 1, 150) 'end'];
    assert(c.Connect(['127.0.0.1:' port]).Result == Result.InvalidHostName);
    assert(~isempty(strfind(c.GetLastError().Error, port)), c.GetLastError().Error);

    assert(c.SetAutoReconnect(true).Result == Result.Success);
    assert(c.SetFrameTimeout(60000).Result == Result.Success);
    c.SetBufferSize(4);
    assert(c.Connect(host).Result == Result.Success);
    assert(c.GetLastError().Error, '');
    assert(c.GetFrame().Result == Result.Success && c.GetFrame(60000).Result == Result.Success);
    assert(c.GetStatistics().FramesReceived, uint64(2));
    assert(c.GetFrameArrivalTime().WallClock, time(), 600);
    assert(c.GetSceneVersion().Result == Result.Success);
end
