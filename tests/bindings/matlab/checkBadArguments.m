function checkBadArguments(host)
    c = connected(host, 'Segment');
    refused(@() c.GetSegmentCount(3), 'SubjectName must be one line of text');
    refused(@() c.GetSegmentCount({'Walker'}), 'not a cell');
    refused(@() c.GetSegmentCount(['ab'; 'cd']), 'size [2 2]');
    refused(@() c.GetSubjectName('1'), 'SubjectIndex must be one real number');
    refused(@() c.GetSubjectName([1 2]), 'SubjectIndex must be one real number');
    refused(@() c.SetStreamMode(Direction(1)), 'not a Direction');
    refused(@() c.SetCameraFilter(-1, [], []), 'CameraIdsForCentroids must be');
    refused(@() c.GetGlobalForceVector(), '(ForcePlateIndex) (ForcePlateIndex, Subsample)');
    assert(c.GetSegmentCount('Walker').SegmentCount, uint32(22));
end
