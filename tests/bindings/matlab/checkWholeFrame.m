function checkWholeFrame(host)
    unconnected = ReadWholeFrame(Client());
    assert(unconnected.Result == Result.NotConnected && isempty(unconnected.SegmentNames));
    assert(size(unconnected.Positions), [0 3]);

    c = connected(host, 'Segment');
    before = c.ReadWholeFrame();
    assert(isempty(before.PlateNames) && all(isnan(before.Markers(:))));
    c.EnableMarkerData();
    c.EnableUnlabeledMarkerData();
    c.EnableDeviceData();
    c.SetAxisMapping(Direction.Forward, Direction.Up, Direction.Right);
    c.GetFrame();
    frame = c.ReadWholeFrame();
    assert(frame.Result == Result.Success && frame.SceneVersion ~= before.SceneVersion);
    assert(frame.FrameNumber, c.GetFrameNumber().FrameNumber);
    assert(frame.ArrivalWallClock, c.GetFrameArrivalTime().WallClock);
    compareBodies(c, frame);
    compareDevices(c, frame);
    assert(c.ReadWholeFrame(WholeFrameUnit.Meters).Positions, frame.Positions / 1000, 1e-12);
    assert(c.GetWholeFrameSegment(99).ParentIndex, uint32(0));

    while ~c.GetSegmentGlobalTranslation('Drone', 'Drone').Occluded
        assert(c.GetFrame().Result == Result.Success);
    end
    frame = c.ReadWholeFrame();
    assert(all(isnan([frame.Positions frame.Quaternions]), 2)', strcmp({frame.SegmentNames.Subject}, 'Drone'));
end

function compareBodies(c, frame)
    assert([size(frame.SegmentNames); size(frame.MarkerNames); size(frame.Unlabeled)], [23 1; 44 1; 3 3]);
    segments = [{''} {frame.SegmentNames.Name}];
    for row = 1:23
        s = frame.SegmentNames(row);
        assert(frame.Positions(row, :)', c.GetSegmentGlobalTranslation(s.Subject, s.Name).Translation);
        assert(frame.Quaternions(row, :)', c.GetSegmentGlobalRotationQuaternion(s.Subject, s.Name).Rotation);
        assert(segments{s.Parent + 1}, c.GetSegmentParentName(s.Subject, s.Name).SegmentName);
    end
    for row = 1:44
        m = frame.MarkerNames(row);
        assert(frame.Markers(row, :)', c.GetMarkerGlobalTranslation(m.Subject, m.Name).Translation);
        assert(segments{m.Parent + 1}, c.GetMarkerParentName(m.Subject, m.Name).SegmentName);
    end
    assert(frame.Unlabeled(2, :)', c.GetUnlabeledMarkerGlobalTranslation(2).Translation);
end

function compareDevices(c, frame)
    assert(size(frame.Plates), [6 10 9]);
    assert(frame.PlateNames{6}, 'ForcePlate6');
    assert(frame.PlateLengths, repmat(uint32(10), 6, 1));
    assert(squeeze(frame.Plates(1, 7, :)), [c.GetGlobalForceVector(1, 7).ForceVector
        c.GetGlobalMomentVector(1, 7).MomentVector
        1000 * c.GetGlobalCentreOfPressure(1, 7).CentreOfPressure], 1e-9);
    rows = find(strcmp({frame.AnalogNames.Device}, 'EMG'));
    assert(numel(rows), 8);
    for row = rows
        a = frame.AnalogNames(row);
        assert(strcmp(a.Unit, 'Volt') && frame.AnalogLengths(row) == 10);
        assert(frame.Analog(row, 7), c.GetDeviceOutputValue(a.Device, a.Channel, a.Component, 7).Value);
    end
end
