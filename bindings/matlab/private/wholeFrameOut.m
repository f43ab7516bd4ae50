function Output = wholeFrameOut(obj, raw, arrays)
    % What both whole-frame calls give, as matrices with named rows.
    Output.Result = raw.Result;
    Output.FrameNumber = raw.FrameNumber;
    Output.SceneVersion = raw.SceneVersion;
    Output.ArrivalMonotonic = raw.ArrivalMonotonic;
    Output.ArrivalWallClock = raw.ArrivalWallClock;
    Output.Positions = reshape(arrays{1}, 3, raw.SegmentCount)';
    Output.Quaternions = reshape(arrays{2}, 4, raw.SegmentCount)';
    Output.Markers = reshape(arrays{3}, 3, raw.MarkerCount)';
    Output.Unlabeled = reshape(arrays{4}, 3, raw.UnlabeledCount)';
    Output.Analog = reshape(arrays{5}, raw.AnalogSubsamples, raw.AnalogCount)';
    Output.AnalogLengths = arrays{6};
    Output.Plates = permute(reshape(arrays{7}, 9, raw.PlateSubsamples, raw.PlateCount), [3 2 1]);
    Output.PlateLengths = arrays{8};
    names = rowNames(obj, raw);
    [Output.SegmentNames, Output.MarkerNames, Output.AnalogNames, Output.PlateNames] = names{:};
end

function names = rowNames(obj, raw)
    % Read again only when a client's scene changes.
    persistent known
    if isempty(known)
        known = struct('id', {}, 'version', {}, 'names', {});
    end
    if raw.Result.Value ~= Result.Success
        names = readNames(obj, raw);
        return
    end
    place = find([known.id] == obj.InstanceID & [known.version] == raw.SceneVersion);
    if isempty(place)
        known = known(ismember([known.id], instances('list')) & [known.id] ~= obj.InstanceID);
        place = numel(known) + 1;
        known(place) = struct('id', obj.InstanceID, 'version', raw.SceneVersion, 'names', {readNames(obj, raw)});
    end
    names = known(place).names;
end

function names = readNames(obj, raw)
    item = {'Subject', 'Name', 'Parent'};
    segments = readRows(@(row) obj.GetWholeFrameSegment(row), raw.SegmentCount, 3);
    markers = readRows(@(row) obj.GetWholeFrameMarker(row), raw.MarkerCount, 3);
    analog = readRows(@(row) obj.GetWholeFrameAnalog(row), raw.AnalogCount, 4);
    % As text, because Octave cannot save objects.
    analog(:, 4) = cellfun(@(unit) unit.ToString(), analog(:, 4), 'UniformOutput', false);
    names = {cell2struct(segments, item, 2), cell2struct(markers, item, 2), ...
        cell2struct(analog, {'Device', 'Channel', 'Component', 'Unit'}, 2), ...
        readRows(@(row) obj.GetWholeFramePlate(row), raw.PlateCount, 1)};
end

function cells = readRows(read, count, width)
    % A row for each answer, of its fields after Result.
    cells = cell(double(count), width);
    for row = 1:double(count)
        fields = struct2cell(read(row));
        cells(row, :) = fields(2:end)';
    end
end
