% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
function [Output, arrays] = rawReadWholeFrameIn(obj, Convention, OutputSize, sizes)
    % Client_ReadWholeFrameIn, with output arrays of the given sizes.
    classes = {'double', 'double', 'double', 'double', 'double', 'uint32', 'double', 'uint32', 'double', 'double', 'double', 'double', 'double'};
    [raw, arrays] = callArrays(obj.InstanceID, 'Client_ReadWholeFrameIn', 76, classes, sizes, ...
        enumIn(Convention, 'Convention', 'WholeFrameConvention'), ...
        uint32(numberIn(OutputSize, 'OutputSize')));
    Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
    Output.FrameNumber = typecast(raw(5:8), 'uint32');
    Output.SceneVersion = typecast(raw(9:12), 'uint32');
    Output.ArrivalMonotonic = typecast(raw(13:20), 'double');
    Output.ArrivalWallClock = typecast(raw(21:28), 'double');
    Output.SegmentCount = typecast(raw(29:32), 'uint32');
    Output.MarkerCount = typecast(raw(33:36), 'uint32');
    Output.UnlabeledCount = typecast(raw(37:40), 'uint32');
    Output.AnalogCount = typecast(raw(41:44), 'uint32');
    Output.AnalogSubsamples = typecast(raw(45:48), 'uint32');
    Output.PlateCount = typecast(raw(49:52), 'uint32');
    Output.PlateSubsamples = typecast(raw(53:56), 'uint32');
    Output.SubjectCount = typecast(raw(57:60), 'uint32');
    Output.CaptureMonotonic = typecast(raw(61:68), 'double');
    Output.CaptureWallClock = typecast(raw(69:76), 'double');
end
