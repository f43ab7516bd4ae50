function Output = wrapGetVideoFrame(obj, CameraName)
    counts = rawGetVideoFrame(obj, CameraName, 0);
    [raw, arrays] = rawGetVideoFrame(obj, CameraName, double(counts.DataSize));
    Output.Result = raw.Result;
    for field = {'FrameID', 'Width', 'Height', 'Format', 'OffsetX', 'OffsetY'}
        Output.(['m_' field{1}]) = raw.(field{1});
    end
    Output.m_Data = arrays{1};
end
