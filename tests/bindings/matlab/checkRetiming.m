function checkRetiming(host)
    c = RetimingClient();
    c.SetOutputLatency(2.5);
    c.SetMaximumPrediction(60000.25);
    assert([c.OutputLatency(), c.MaximumPrediction()], [2.5 60000.25]);
    assert(c.SetOutputFile(fullfile(tempname(), 'missing', 'poses.csv')), false);
    c.SetOutputLatency(0);

    assert(c.Connect(host).Result == Result.Success);
    awaitPose(c, @() c.UpdateFrame(1.5));
    assert(c.WaitForFrame().Result == Result.InvalidOperation);
    c.Disconnect();
    assert(c.Connect(host, 50).Result == Result.Success);
    awaitPose(c, @() c.WaitForFrame());
    assert(c.UpdateFrame().Result == Result.InvalidOperation);
end

function awaitPose(c, update)
    start = tic();
    while update().Result ~= Result.Success || ...
            c.GetSegmentGlobalTranslation('Walker', 'Pelvis').Result ~= Result.Success
        assert(toc(start) < 60, 'no pose came');
        pause(0.01);
    end
    assert(c.GetSegmentGlobalTranslation('Walker', 'Pelvis').Translation(3), 950, 200);
end
