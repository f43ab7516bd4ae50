function checkMotion(host)
    assert(ReadWholeFrameIn(Client(), WholeFrameConvention.Ros).Result == Result.NotConnected);
    c = connected(host, 'Segment');
    assert(c.GetSegmentGlobalVelocity('Walker', 'Pelvis').Occluded == 1);
    for i = 1:8
        c.GetFrame();
    end
    velocity = c.GetSegmentGlobalVelocity('Walker', 'Pelvis');
    frame = c.ReadWholeFrameIn(WholeFrameConvention.Unreal);
    assert(norm(velocity.Linear) > 500);
    assert(frame.Velocities(1, :), velocity.Linear' .* [1 -1 1] / 10, 1e-9);
    assert(frame.AngularVelocities(1, :), velocity.Angular' .* [-1 1 -1], 1e-9);
    local = c.GetSegmentLocalTranslation('Walker', frame.SegmentNames(2).Name).Translation;
    assert(frame.LocalPositions(2, :), local' .* [1 -1 1] / 10, 1e-9);
    assert(size(frame.LocalQuaternions), size(frame.Quaternions));
    assert(frame.SubjectNames, {'Walker'; 'Drone'});
    assert(frame.Qualities(2), c.GetObjectQuality('Drone').Quality);
    assert(frame.CaptureWallClock, c.GetFrameCaptureTime().WallClock);
end
