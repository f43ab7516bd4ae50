function dump(mode, host, first, count)
    % Asks what the conformance kit's probe asks, and prints the answers as it does.
    first = str2double(first);
    count = str2double(count);
    Client.LoadViconDataStreamSDK();
    c = Client();
    if strcmp(mode, 'states')
        states(c, host, first);
        return
    end
    assert(c.Connect(host).Result.Value == Result.Success, 'cannot connect');
    c.GetFrame();
    for kind = switchKinds()
        feval(['Enable' kind{1} 'Data'], c);
    end
    if strcmp(mode, 'lightweight')
        show(c, 'EnableLightweightSegmentData', {});
        show(c, 'IsSegmentDataEnabled', {}, 'Enabled');
    elseif strcmp(mode, 'prefetch')
        c.SetStreamMode(StreamMode.ClientPullPreFetch);
    end
    rewindTo(c, first);
    if strcmp(mode, 'filter')
        show(c, 'AddToSubjectFilter', {'Bob'});
        show(c, 'AddToSubjectFilter', {'nobody'});
        rewindTo(c, first);
        frame(c);
        show(c, 'ClearSubjectFilter', {});
        rewindTo(c, first);
        count = 1;
    elseif strcmp(mode, 'axes')
        axisMappings(c);
        return
    end
    for i = 1:count
        if i > 1
            show(c, 'GetFrame', {});
        end
        frame(c);
    end
end

function value = show(c, call, inputs, varargin)
    % Prints a call, its result and the named fields, and gives the first of those, or else the result.
    % A uint32 input is an index.
    output = feval(call, c, inputs{:});
    text = call;
    for given = inputs
        if isa(given{1}, 'uint32')
            text = [text sprintf(' %d', given{1} - 1)];
        else
            text = [text shown(given{1})];
        end
    end
    text = [text ' ->'];
    if isfield(output, 'Result')
        text = [text ' ' output.Result.ToString()];
    end
    for field = varargin
        if any(strcmp(field{1}, {'BlobLinePositionsX', 'BlobLinePositionsY', 'BlobLinePixelValues', 'm_Data'}))
            text = [text shownList(output.(field{1}))];
        else
            text = [text shown(output.(field{1}))];
        end
    end
    fprintf('%s\n', text);
    if nargout > 0
        fields = [varargin {'Result'}];
        value = output.(fields{1});
    end
end

function text = shown(value)
    if ischar(value)
        codes = double(value);
        for i = fliplr(find(codes <= 32 | codes >= 127 | codes == 34 | codes == 37))
            value = [value(1:i - 1) sprintf('%%%02X', codes(i)) value(i + 1:end)];
        end
        text = [' "' value '"'];
    elseif isobject(value)
        text = sprintf(' %d', value.Value);
    else
        % In linear order, which for a matrix is row after row of the rotation.
        text = sprintf(' %.17g', double(value));
    end
end

function text = shownList(values)
    if iscell(values)
        parts = cellfun(@shownList, values, 'UniformOutput', false);
        text = [shown(numel(values)) parts{:}];
    else
        text = shown([numel(values); double(values)]);
    end
end

function indices = onePast(count)
    % So that every InvalidIndex and Invalid...Name answer is seen too.
    indices = 1:count + 1;
end

function kinds = switchKinds()
    kinds = {'Segment', 'Marker', 'UnlabeledMarker', 'Device', 'MarkerRay', 'Centroid', 'Greyscale', 'Video', ...
        'CameraCalibration', 'Debug'};
end

function rewindTo(c, first)
    for i = 0:99
        if c.GetFrame().Result.Value == Result.Success && i > 3 && c.GetFrameNumber().FrameNumber == first
            return
        end
    end
    error('the first frame never came');
end

function pose(c, space, inputs, varargin)
    show(c, ['Get' space 'Translation'], inputs, 'Translation', varargin{:});
    for form = {'Helical', 'Matrix', 'Quaternion', 'EulerXYZ'}
        show(c, ['Get' space 'Rotation' form{1}], inputs, 'Rotation', varargin{:});
    end
end

function segment(c, s, g)
    show(c, 'GetSegmentParentName', {s, g}, 'SegmentName');
    for i = onePast(show(c, 'GetSegmentChildCount', {s, g}, 'SegmentCount'))
        show(c, 'GetSegmentChildName', {s, g, i}, 'SegmentName');
    end
    pose(c, 'SegmentStatic', {s, g});
    pose(c, 'SegmentGlobal', {s, g}, 'Occluded');
    pose(c, 'SegmentLocal', {s, g}, 'Occluded');
    show(c, 'GetSegmentStaticScale', {s, g}, 'Scale');
end

function subject(c, s)
    show(c, 'GetSubjectRootSegmentName', {s}, 'SegmentName');
    for i = onePast(show(c, 'GetSegmentCount', {s}, 'SegmentCount'))
        segment(c, s, show(c, 'GetSegmentName', {s, i}, 'SegmentName'));
    end
    for i = onePast(show(c, 'GetMarkerCount', {s}, 'MarkerCount'))
        m = show(c, 'GetMarkerName', {s, i}, 'MarkerName');
        show(c, 'GetMarkerParentName', {s, m}, 'SegmentName');
        show(c, 'GetMarkerGlobalTranslation', {s, m}, 'Translation', 'Occluded');
        for r = onePast(show(c, 'GetMarkerRayContributionCount', {s, m}, 'RayContributionsCount'))
            show(c, 'GetMarkerRayContribution', {s, m, r}, 'CameraID', 'CentroidIndex');
        end
    end
    show(c, 'GetObjectQuality', {s}, 'Quality');
end

function deviceOutput(c, d, j)
    n = show(c, 'GetDeviceOutputName', {d, j}, 'DeviceOutputName', 'DeviceOutputUnit');
    show(c, 'GetDeviceOutputValue', {d, n}, 'Value', 'Occluded');
    samples = show(c, 'GetDeviceOutputSubsamples', {d, n}, 'DeviceOutputSubsamples', 'Occluded');
    for k = onePast(samples)
        show(c, 'GetDeviceOutputValue', {d, n, k}, 'Value', 'Occluded');
    end
    channel = show(c, 'GetDeviceOutputComponentName', {d, j}, ...
        'DeviceOutputName', 'DeviceOutputComponentName', 'DeviceOutputUnit');
    show(c, 'GetDeviceOutputValue', {d, channel, n}, 'Value', 'Occluded');
    show(c, 'GetDeviceOutputSubsamples', {d, channel, n}, 'DeviceOutputSubsamples', 'Occluded');
    show(c, 'GetDeviceOutputValue', {d, channel, n, bitshift(samples, -1) + 1}, 'Value', 'Occluded');
end

function plate(c, varargin)
    for field = {'ForceVector', 'MomentVector', 'CentreOfPressure'}
        show(c, ['GetGlobal' field{1}], varargin, field{1});
    end
end

function eyeTracker(c, i)
    show(c, 'GetEyeTrackerGlobalPosition', {i}, 'Position', 'Occluded');
    show(c, 'GetEyeTrackerGlobalGazeVector', {i}, 'GazeVector', 'Occluded');
end

function devices(c)
    for i = onePast(show(c, 'GetDeviceCount', {}, 'DeviceCount'))
        d = show(c, 'GetDeviceName', {i}, 'DeviceName', 'DeviceType');
        for j = onePast(show(c, 'GetDeviceOutputCount', {d}, 'DeviceOutputCount'))
            deviceOutput(c, d, j);
        end
    end
    for i = onePast(show(c, 'GetForcePlateCount', {}, 'ForcePlateCount'))
        plate(c, i);
        for k = onePast(show(c, 'GetForcePlateSubsamples', {i}, 'ForcePlateSubsamples'))
            plate(c, i, k);
        end
    end
    for i = onePast(show(c, 'GetEyeTrackerCount', {}, 'EyeTrackerCount'))
        eyeTracker(c, i);
    end
end

function camera(c, n)
    for field = {'CameraId', 'CameraUserId', 'CameraType', 'CameraDisplayName'}
        show(c, ['Get' field{1}], {n}, field{1});
    end
    show(c, 'GetCameraResolution', {n}, 'ResolutionX', 'ResolutionY');
    show(c, 'GetIsVideoCamera', {n}, 'IsVideoCamera');
    show(c, 'GetCameraSensorMode', {n}, 'SensorMode');
    show(c, 'GetCameraWindowSize', {n}, 'WindowStartX', 'WindowStartY', 'WindowWidth', 'WindowHeight');
    pose(c, 'CameraGlobal', {n});
    show(c, 'GetCameraPrincipalPoint', {n}, 'PrincipalPointX', 'PrincipalPointY');
    show(c, 'GetCameraFocalLength', {n}, 'FocalLength');
    show(c, 'GetCameraLensParameters', {n}, 'LensParameters');
    for i = onePast(show(c, 'GetCentroidCount', {n}, 'CentroidCount'))
        show(c, 'GetCentroidPosition', {n, i}, 'Position', 'Radius');
        show(c, 'GetCentroidWeight', {n, i}, 'Weight');
    end
    show(c, 'GetGreyscaleBlobSubsampleInfo', {n}, ...
        'TwiceOffsetX', 'TwiceOffsetY', 'SensorPixelsPerImagePixelX', 'SensorPixelsPerImagePixelY');
    for i = onePast(show(c, 'GetGreyscaleBlobCount', {n}, 'BlobCount'))
        show(c, 'GetGreyscaleBlob', {n, i}, 'BlobLinePositionsX', 'BlobLinePositionsY', 'BlobLinePixelValues');
    end
    show(c, 'GetVideoFrame', {n}, 'm_FrameID', 'm_Width', 'm_Height', 'm_Format', 'm_OffsetX', 'm_OffsetY', 'm_Data');
end

function laterCalls(c)
    show(c, 'GetServerOrientation', {}, 'Orientation');
    show(c, 'GetHardwareFrameNumber', {}, 'HardwareFrameNumber');
    rates = show(c, 'GetFrameRateCount', {}, 'Count');
    for i = onePast(rates)
        n = show(c, 'GetFrameRateName', {i}, 'Name');
        if i <= rates
            show(c, 'GetFrameRateValue', {n}, 'Value');
        end
    end
    for i = onePast(show(c, 'GetLabeledMarkerCount', {}, 'MarkerCount'))
        show(c, 'GetLabeledMarkerGlobalTranslation', {i}, 'Translation', 'MarkerID');
    end
    for i = onePast(show(c, 'GetDynamicCameraCount', {}, 'CameraCount'))
        show(c, 'GetDynamicCameraName', {i}, 'CameraName');
    end
    cameras = show(c, 'GetCameraCount', {}, 'CameraCount');
    if c.GetFrameNumber().Result.Value == Result.Success
        for i = onePast(cameras)
            camera(c, show(c, 'GetCameraName', {i}, 'CameraName'));
        end
    end
end

function frame(c)
    show(c, 'GetFrameNumber', {}, 'FrameNumber');
    show(c, 'GetFrameRate', {}, 'FrameRateHz');
    show(c, 'GetTimecode', {}, ...
        'Hours', 'Minutes', 'Seconds', 'Frames', 'SubFrame', 'FieldFlag', 'Standard', 'SubFramesPerFrame', 'UserBits');
    show(c, 'GetLatencyTotal', {}, 'Total');
    for i = onePast(show(c, 'GetLatencySampleCount', {}, 'Count'))
        n = show(c, 'GetLatencySampleName', {i}, 'Name');
        show(c, 'GetLatencySampleValue', {n}, 'Value');
    end
    for i = onePast(show(c, 'GetSubjectCount', {}, 'SubjectCount'))
        subject(c, show(c, 'GetSubjectName', {i}, 'SubjectName'));
    end
    for i = onePast(show(c, 'GetUnlabeledMarkerCount', {}, 'MarkerCount'))
        show(c, 'GetUnlabeledMarkerGlobalTranslation', {i}, 'Translation');
        show(c, 'GetUnlabeledMarkerGlobalTranslation', {i}, 'MarkerID');
    end
    devices(c);
    laterCalls(c);
end

function switches(c)
    for kind = switchKinds()
        for verb = {'Enable', 'Disable'}
            show(c, [verb{1} kind{1} 'Data'], {});
            show(c, ['Is' kind{1} 'DataEnabled'], {}, 'Enabled');
        end
    end
end

function states(c, host, first)
    show(c, 'IsConnected', {}, 'Connected');
    show(c, 'GetAxisMapping', {}, 'XAxis', 'YAxis', 'ZAxis');
    show(c, 'GetFrame', {});
    show(c, 'Disconnect', {});
    show(c, 'SetStreamMode', {StreamMode.ServerPush});
    show(c, 'StartTransmittingMulticast', {'127.0.0.1', '224.0.0.0'});
    show(c, 'StopTransmittingMulticast', {});
    switches(c);
    frame(c);
    for bad = {'', ':801', '127.0.0.1:', '127.0.0.1:port', '127.0.0.1:70000'}
        show(c, 'Connect', bad);
    end
    show(c, 'ConnectToMulticast', {'', '224.0.0.0'});
    for bad = {'127.0.0.1', '240.0.0.1', '224.0.0.0:port'}
        show(c, 'ConnectToMulticast', {'127.0.0.1', bad{1}});
    end
    fprintf('Connect -> %s\n', c.Connect(host).Result.ToString());
    show(c, 'IsConnected', {}, 'Connected');
    switches(c);
    frame(c);
    show(c, 'StopTransmittingMulticast', {});
    for group = {'127.0.0.1', '224.0.0.0', '224.0.0.0'}
        show(c, 'StartTransmittingMulticast', {'127.0.0.1', group{1}});
    end
    show(c, 'StopTransmittingMulticast', {});
    show(c, 'SetApexDeviceFeedback', {'ViconAP_001', true});
    rewindTo(c, first);
    frame(c);
    c.EnableDeviceData();
    rewindTo(c, first);
    for on = {false, true, 1, 0}
        show(c, 'SetApexDeviceFeedback', {'ViconAP_001', on{1}});
    end
    show(c, 'SetApexDeviceFeedback', {'nobody', true});
    fprintf('Connect again -> %s\n', c.Connect(host).Result.ToString());
    show(c, 'Disconnect', {});
    show(c, 'Disconnect', {});
    show(c, 'GetFrame', {});
    frame(c);
end

function axisMappings(c)
    for i = 0:215
        result = show(c, 'SetAxisMapping', num2cell(mod(floor(i ./ [36 6 1]), 6)));
        show(c, 'GetAxisMapping', {}, 'XAxis', 'YAxis', 'ZAxis');
        if result.Value ~= Result.Success
            continue
        end
        segment(c, 'Al', 'Head');
        show(c, 'GetMarkerGlobalTranslation', {'Al', 'C7'}, 'Translation', 'Occluded');
        show(c, 'GetUnlabeledMarkerGlobalTranslation', {uint32(1)}, 'Translation');
        for n = {'Fy', 'Mz', 'Cx', 'Pin1'}
            show(c, 'GetDeviceOutputValue', {'AMTI #1', n{1}}, 'Value', 'Occluded');
        end
        plate(c, uint32(2));
        eyeTracker(c, uint32(1));
    end
end
