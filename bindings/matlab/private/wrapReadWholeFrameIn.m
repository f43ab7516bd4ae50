function Output = wrapReadWholeFrameIn(obj, convention)
    if nargin < 2
        error('ViconDataStreamSDK:arguments', 'Name a convention, such as WholeFrameConvention.Ros.');
    end
    structSize = 76;
    % With null arrays the call only counts. The frame stays the same until the next GetFrame.
    raw = rawReadWholeFrameIn(obj, convention, structSize, zeros(1, 13));
    segments = double(raw.SegmentCount);
    [raw, arrays] = rawReadWholeFrameIn(obj, convention, structSize, ...
        [wholeFrameSizes(raw), [3 4 3 3] * segments, double(raw.SubjectCount)]);

    Output = wholeFrameOut(obj, raw, arrays);
    Output.CaptureMonotonic = raw.CaptureMonotonic;
    Output.CaptureWallClock = raw.CaptureWallClock;
    Output.LocalPositions = reshape(arrays{9}, 3, segments)';
    Output.LocalQuaternions = reshape(arrays{10}, 4, segments)';
    Output.Velocities = reshape(arrays{11}, 3, segments)';
    Output.AngularVelocities = reshape(arrays{12}, 3, segments)';
    Output.Qualities = arrays{13};
    Output.SubjectNames = arrayfun(@(row) obj.GetSubjectName(row).SubjectName, (1:double(raw.SubjectCount))', ...
        'UniformOutput', false);
end
