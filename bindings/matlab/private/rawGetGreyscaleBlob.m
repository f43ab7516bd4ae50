% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
function [Output, arrays] = rawGetGreyscaleBlob(obj, CameraName, BlobIndex, sizes)
    % Client_GetGreyscaleBlob, with output arrays of the given sizes.
    classes = {'uint32', 'uint8'};
    [raw, arrays] = callArrays(obj.InstanceID, 'Client_GetGreyscaleBlob', 12, classes, sizes, ...
        textIn(CameraName, 'CameraName'), ...
        indexIn(BlobIndex, 'BlobIndex'));
    Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
    Output.LineCount = typecast(raw(5:8), 'uint32');
    Output.PixelCount = typecast(raw(9:12), 'uint32');
end
