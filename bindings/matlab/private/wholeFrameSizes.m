function sizes = wholeFrameSizes(raw)
    % The sizes of the arrays that both whole-frame calls begin with.
    segments = double(raw.SegmentCount);
    outputs = double(raw.AnalogCount);
    plates = double(raw.PlateCount);
    sizes = [3 * segments, 4 * segments, 3 * double(raw.MarkerCount), 3 * double(raw.UnlabeledCount), ...
        outputs * double(raw.AnalogSubsamples), outputs, 9 * plates * double(raw.PlateSubsamples), plates];
end
