% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
function [Output, arrays] = rawGetVideoFrame(obj, CameraName, sizes)
    % Client_GetVideoFrame, with output arrays of the given sizes.
    classes = {'uint8'};
    [raw, arrays] = callArrays(obj.InstanceID, 'Client_GetVideoFrame', 28, classes, sizes, ...
        textIn(CameraName, 'CameraName'));
    Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
    Output.FrameID = typecast(raw(5:8), 'uint32');
    Output.Width = uint32(typecast(raw(9:10), 'uint16'));
    Output.Height = uint32(typecast(raw(11:12), 'uint16'));
    Output.Format = typecast(raw(13:16), 'uint32');
    Output.OffsetX = typecast(raw(17:20), 'uint32');
    Output.OffsetY = typecast(raw(21:24), 'uint32');
    Output.DataSize = typecast(raw(25:28), 'uint32');
end
