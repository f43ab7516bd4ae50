function Output = wrapReadWholeFrame(obj, unit)
    if nargin < 2
        unit = WholeFrameUnit.Millimeters;
    end
    % With null arrays the call only counts. The frame stays the same until the next GetFrame.
    [raw, arrays] = rawReadWholeFrame(obj, unit, wholeFrameSizes(rawReadWholeFrame(obj, unit, zeros(1, 8))));
    Output = wholeFrameOut(obj, raw, arrays);
end
