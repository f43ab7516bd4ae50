% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef Client
    % A connection to a DataStream server. Copies share it, and it lasts until delete or
    % Client.UnloadViconDataStreamSDK. Indices count from 1.

    properties
        InstanceID = 0;
    end

    methods (Static)
        function LoadViconDataStreamSDK()
            % Loads the library, unless it is loaded already.
            loadSdk();
        end

        function UnloadViconDataStreamSDK()
            % Disconnects and frees every client.
            unloadSdk();
        end
    end

    methods
        function obj = Client()
            loadSdk();
            obj.InstanceID = instances('create', 'Client');
        end

        function delete(obj)
            % Disconnects and frees the client, for every copy of it.
            instances('destroy', obj.InstanceID);
        end

        function Output = GetVersion(obj)
            % The level of the vendor's interface that this library offers: 1.12.
            raw = callStruct(obj.InstanceID, 'Client_GetVersion', 16);
            Output.Major = typecast(raw(1:4), 'uint32');
            Output.Minor = typecast(raw(5:8), 'uint32');
            Output.Point = typecast(raw(9:12), 'uint32');
            Output.Revision = typecast(raw(13:16), 'uint32');
        end

        function Output = GetProductVersion(obj)
            % This library's own version.
            raw = callStruct(obj.InstanceID, 'Client_GetProductVersion', 12);
            Output.Major = typecast(raw(1:4), 'uint32');
            Output.Minor = typecast(raw(5:8), 'uint32');
            Output.Point = typecast(raw(9:12), 'uint32');
        end

        function Output = GetLastError(obj)
            % The last failure in words: of an attempt to connect, a route, a log file, or an object that came cut
            % short. Empty when nothing has failed since the last successful Connect began.
            [code, texts] = callText(obj.InstanceID, 'Client_GetLastError', 1);
            Output.Result = resultOut(code);
            Output.Error = texts{1};
        end

        function Output = Connect(obj, HostName)
            % Connects to `name[:port]`, by default on port 801, and succeeds once the server has greeted.
            % `name@address[:port]` chooses the local adapter, and `;` joins several routes to one server. Switches,
            % stream mode and filters of an earlier connection are restored.
            value = callPlain(obj.InstanceID, 'Client_Connect', ...
                textIn(HostName, 'HostName'));
            Output.Result = resultOut(value);
        end

        function Output = ConnectToMulticast(obj, LocalIP, MulticastIP)
            % Receives, on the adapter LocalIP, what another client had the server send to `group[:port]`; by default
            % port 44801.
            value = callPlain(obj.InstanceID, 'Client_ConnectToMulticast', ...
                textIn(LocalIP, 'LocalIP'), ...
                textIn(MulticastIP, 'MulticastIP'));
            Output.Result = resultOut(value);
        end

        function Output = Disconnect(obj)
            % Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection.
            value = callPlain(obj.InstanceID, 'Client_Disconnect');
            Output.Result = resultOut(value);
        end

        function Output = IsConnected(obj)
            % Whether any route to the server is up.
            value = callPlain(obj.InstanceID, 'Client_IsConnected');
            Output.Connected = value ~= 0;
        end

        function Output = SetConnectionTimeout(obj, Timeout)
            % How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers
            % ArgumentOutOfRange.
            value = callPlain(obj.InstanceID, 'Client_SetConnectionTimeout', ...
                uint32(numberIn(Timeout, 'Timeout')));
            Output.Result = resultOut(value);
        end

        function Output = SetAutoReconnect(obj, On)
            % Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to
            % 2 s. Until this is called, that is done for a dead link only.
            value = callPlain(obj.InstanceID, 'Client_SetAutoReconnect', ...
                int32(numberIn(On, 'On') ~= 0));
            Output.Result = resultOut(value);
        end

        function Output = StartTransmittingMulticast(obj, ServerIP, MulticastIP)
            % Has the server also send what this client subscribes to from its adapter ServerIP to `group[:port]`.
            value = callPlain(obj.InstanceID, 'Client_StartTransmittingMulticast', ...
                textIn(ServerIP, 'ServerIP'), ...
                textIn(MulticastIP, 'MulticastIP'));
            Output.Result = resultOut(value);
        end

        function Output = StopTransmittingMulticast(obj)
            % Ends the multicast that this client started.
            value = callPlain(obj.InstanceID, 'Client_StopTransmittingMulticast');
            Output.Result = resultOut(value);
        end

        function Output = GetStatistics(obj)
            % Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing
            % from the server's numbering while pushed or multicast; connections restored; malformed datagrams dropped.
            raw = callStruct(obj.InstanceID, 'Client_GetStatistics', 44);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FramesReceived = typecast(raw(5:12), 'uint64');
            Output.FramesDropped = typecast(raw(13:20), 'uint64');
            Output.FramesMissing = typecast(raw(21:28), 'uint64');
            Output.Reconnects = typecast(raw(29:36), 'uint64');
            Output.MalformedDatagrams = typecast(raw(37:44), 'uint64');
        end

        function Output = GetFramesSkipped(obj)
            % How many of the server's frames the program never saw, since the client was made: those between one
            % fetched frame and the next, in any stream mode, whether they were dropped here, lost on the way or never
            % asked for.
            raw = callStruct(obj.InstanceID, 'Client_GetFramesSkipped', 12);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FramesSkipped = typecast(raw(5:12), 'uint64');
        end

        function Output = SetTimingLogFile(obj, ClientLog, StreamLog)
            % Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends
            % that log. InvalidOperation when a file cannot be written.
            value = callPlain(obj.InstanceID, 'Client_SetTimingLogFile', ...
                textIn(ClientLog, 'ClientLog'), ...
                textIn(StreamLog, 'StreamLog'));
            Output.Result = resultOut(value);
        end

        function Output = ConfigureWireless(obj)
            % Answers NotSupported, with the reason: tuning a wireless adapter is left to the operating system.
            [code, texts] = callText(obj.InstanceID, 'Client_ConfigureWireless', 1);
            Output.Result = resultOut(code);
            Output.Error = texts{1};
        end

        function Output = EnableSegmentData(obj)
            % Subscribes to global, local and static segment poses. Turns lightweight segments off.
            value = callPlain(obj.InstanceID, 'Client_EnableSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = DisableSegmentData(obj)
            % Unsubscribes from global, local and static segment poses.
            value = callPlain(obj.InstanceID, 'Client_DisableSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = IsSegmentDataEnabled(obj)
            % Whether the client subscribes to global, local and static segment poses.
            value = callPlain(obj.InstanceID, 'Client_IsSegmentDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableLightweightSegmentData(obj)
            % Subscribes to poses in a compact, single-precision form, and turns every other switch but camera
            % calibration off. InvalidOperation when the server does not offer them.
            value = callPlain(obj.InstanceID, 'Client_EnableLightweightSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = DisableLightweightSegmentData(obj)
            % Unsubscribes from lightweight segments.
            value = callPlain(obj.InstanceID, 'Client_DisableLightweightSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = IsLightweightSegmentDataEnabled(obj)
            % Whether the client subscribes to lightweight segments.
            value = callPlain(obj.InstanceID, 'Client_IsLightweightSegmentDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableMarkerData(obj)
            % Subscribes to labeled markers.
            value = callPlain(obj.InstanceID, 'Client_EnableMarkerData');
            Output.Result = resultOut(value);
        end

        function Output = DisableMarkerData(obj)
            % Unsubscribes from labeled markers.
            value = callPlain(obj.InstanceID, 'Client_DisableMarkerData');
            Output.Result = resultOut(value);
        end

        function Output = IsMarkerDataEnabled(obj)
            % Whether the client subscribes to labeled markers.
            value = callPlain(obj.InstanceID, 'Client_IsMarkerDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableUnlabeledMarkerData(obj)
            % Subscribes to unlabeled markers.
            value = callPlain(obj.InstanceID, 'Client_EnableUnlabeledMarkerData');
            Output.Result = resultOut(value);
        end

        function Output = DisableUnlabeledMarkerData(obj)
            % Unsubscribes from unlabeled markers.
            value = callPlain(obj.InstanceID, 'Client_DisableUnlabeledMarkerData');
            Output.Result = resultOut(value);
        end

        function Output = IsUnlabeledMarkerDataEnabled(obj)
            % Whether the client subscribes to unlabeled markers.
            value = callPlain(obj.InstanceID, 'Client_IsUnlabeledMarkerDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableMarkerRayData(obj)
            % Subscribes to the camera rays behind each labeled marker.
            value = callPlain(obj.InstanceID, 'Client_EnableMarkerRayData');
            Output.Result = resultOut(value);
        end

        function Output = DisableMarkerRayData(obj)
            % Unsubscribes from the camera rays behind each labeled marker.
            value = callPlain(obj.InstanceID, 'Client_DisableMarkerRayData');
            Output.Result = resultOut(value);
        end

        function Output = IsMarkerRayDataEnabled(obj)
            % Whether the client subscribes to the camera rays behind each labeled marker.
            value = callPlain(obj.InstanceID, 'Client_IsMarkerRayDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableDeviceData(obj)
            % Subscribes to force plates, eye trackers and other devices.
            value = callPlain(obj.InstanceID, 'Client_EnableDeviceData');
            Output.Result = resultOut(value);
        end

        function Output = DisableDeviceData(obj)
            % Unsubscribes from force plates, eye trackers and other devices.
            value = callPlain(obj.InstanceID, 'Client_DisableDeviceData');
            Output.Result = resultOut(value);
        end

        function Output = IsDeviceDataEnabled(obj)
            % Whether the client subscribes to force plates, eye trackers and other devices.
            value = callPlain(obj.InstanceID, 'Client_IsDeviceDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableCentroidData(obj)
            % Subscribes to cameras and their centroids.
            value = callPlain(obj.InstanceID, 'Client_EnableCentroidData');
            Output.Result = resultOut(value);
        end

        function Output = DisableCentroidData(obj)
            % Unsubscribes from cameras and their centroids.
            value = callPlain(obj.InstanceID, 'Client_DisableCentroidData');
            Output.Result = resultOut(value);
        end

        function Output = IsCentroidDataEnabled(obj)
            % Whether the client subscribes to cameras and their centroids.
            value = callPlain(obj.InstanceID, 'Client_IsCentroidDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableGreyscaleData(obj)
            % Subscribes to cameras and their greyscale blobs.
            value = callPlain(obj.InstanceID, 'Client_EnableGreyscaleData');
            Output.Result = resultOut(value);
        end

        function Output = DisableGreyscaleData(obj)
            % Unsubscribes from cameras and their greyscale blobs.
            value = callPlain(obj.InstanceID, 'Client_DisableGreyscaleData');
            Output.Result = resultOut(value);
        end

        function Output = IsGreyscaleDataEnabled(obj)
            % Whether the client subscribes to cameras and their greyscale blobs.
            value = callPlain(obj.InstanceID, 'Client_IsGreyscaleDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableVideoData(obj)
            % Subscribes to cameras and their video.
            value = callPlain(obj.InstanceID, 'Client_EnableVideoData');
            Output.Result = resultOut(value);
        end

        function Output = DisableVideoData(obj)
            % Unsubscribes from cameras and their video.
            value = callPlain(obj.InstanceID, 'Client_DisableVideoData');
            Output.Result = resultOut(value);
        end

        function Output = IsVideoDataEnabled(obj)
            % Whether the client subscribes to cameras and their video.
            value = callPlain(obj.InstanceID, 'Client_IsVideoDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableCameraCalibrationData(obj)
            % Subscribes to cameras and their calibration.
            value = callPlain(obj.InstanceID, 'Client_EnableCameraCalibrationData');
            Output.Result = resultOut(value);
        end

        function Output = DisableCameraCalibrationData(obj)
            % Unsubscribes from cameras and their calibration.
            value = callPlain(obj.InstanceID, 'Client_DisableCameraCalibrationData');
            Output.Result = resultOut(value);
        end

        function Output = IsCameraCalibrationDataEnabled(obj)
            % Whether the client subscribes to cameras and their calibration.
            value = callPlain(obj.InstanceID, 'Client_IsCameraCalibrationDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = EnableDebugData(obj)
            % Subscribes to the hardware frame number.
            value = callPlain(obj.InstanceID, 'Client_EnableDebugData');
            Output.Result = resultOut(value);
        end

        function Output = DisableDebugData(obj)
            % Unsubscribes from the hardware frame number.
            value = callPlain(obj.InstanceID, 'Client_DisableDebugData');
            Output.Result = resultOut(value);
        end

        function Output = IsDebugDataEnabled(obj)
            % Whether the client subscribes to the hardware frame number.
            value = callPlain(obj.InstanceID, 'Client_IsDebugDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = AddToSubjectFilter(obj, SubjectName)
            % Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched
            % frame; from then on it is followed by name.
            value = callPlain(obj.InstanceID, 'Client_AddToSubjectFilter', ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(value);
        end

        function Output = ClearSubjectFilter(obj)
            % Receives every subject again.
            value = callPlain(obj.InstanceID, 'Client_ClearSubjectFilter');
            Output.Result = resultOut(value);
        end

        function Output = SetCameraFilter(obj, CameraIdsForCentroids, CameraIdsForBlobs, CameraIdsForVideo)
            % Limits centroids, greyscale blobs and video to the listed camera ids. An empty list means no camera.
            CameraIdsForCentroids = idsIn(CameraIdsForCentroids, 'CameraIdsForCentroids');
            CameraIdsForBlobs = idsIn(CameraIdsForBlobs, 'CameraIdsForBlobs');
            CameraIdsForVideo = idsIn(CameraIdsForVideo, 'CameraIdsForVideo');
            value = callPlain(obj.InstanceID, 'Client_SetCameraFilter', ...
                numel(CameraIdsForCentroids), CameraIdsForCentroids, ...
                numel(CameraIdsForBlobs), CameraIdsForBlobs, ...
                numel(CameraIdsForVideo), CameraIdsForVideo);
            Output.Result = resultOut(value);
        end

        function Output = SetAxisMapping(obj, XAxis, YAxis, ZAxis)
            % Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves
            % the old one.
            value = callPlain(obj.InstanceID, 'Client_SetAxisMapping', ...
                enumIn(XAxis, 'XAxis', 'Direction'), ...
                enumIn(YAxis, 'YAxis', 'Direction'), ...
                enumIn(ZAxis, 'ZAxis', 'Direction'));
            Output.Result = resultOut(value);
        end

        function Output = GetAxisMapping(obj)
            % The mapping in force.
            raw = callStruct(obj.InstanceID, 'Client_GetAxisMapping', 12);
            Output.XAxis = Direction(typecast(raw(1:4), 'uint32'));
            Output.YAxis = Direction(typecast(raw(5:8), 'uint32'));
            Output.ZAxis = Direction(typecast(raw(9:12), 'uint32'));
        end

        function Output = GetServerOrientation(obj)
            % The vertical axis that the last frame fetched stated, even after Disconnect; NotSupported when none did.
            raw = callStruct(obj.InstanceID, 'Client_GetServerOrientation', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Orientation = ServerOrientation(typecast(raw(5:8), 'uint32'));
        end

        function Output = SetApexDeviceFeedback(obj, DeviceName, On)
            % Turns the buzzer of an Apex device in the fetched frame on or off. It buzzes while any client wants it to.
            value = callPlain(obj.InstanceID, 'Client_SetApexDeviceFeedback', ...
                textIn(DeviceName, 'DeviceName'), ...
                int32(numberIn(On, 'On') ~= 0));
            Output.Result = resultOut(value);
        end

        function Output = SetStreamMode(obj, Mode)
            % Chooses how frames travel; ClientPull at first.
            value = callPlain(obj.InstanceID, 'Client_SetStreamMode', ...
                enumIn(Mode, 'Mode', 'StreamMode'));
            Output.Result = resultOut(value);
        end

        function SetBufferSize(obj, BufferSize)
            % How many frames wait for GetFrame; 1 at first. The oldest is handed out first, and is dropped when the
            % buffer is full.
            callPlain(obj.InstanceID, 'Client_SetBufferSize', ...
                uint32(numberIn(BufferSize, 'BufferSize')));
        end

        function Output = SetFrameTimeout(obj, Timeout)
            % How long GetFrame waits, in milliseconds; 1000 at first. 0 polls.
            value = callPlain(obj.InstanceID, 'Client_SetFrameTimeout', ...
                uint32(numberIn(Timeout, 'Timeout')));
            Output.Result = resultOut(value);
        end

        function Output = SetBusyWait(obj, On)
            % Whether GetFrame, or the frame callback's thread, waits by spinning. That takes a whole core, and saves
            % the time that a sleeping thread needs to wake. Off at first.
            value = callPlain(obj.InstanceID, 'Client_SetBusyWait', ...
                int32(numberIn(On, 'On') ~= 0));
            Output.Result = resultOut(value);
        end

        function Output = GetFrame(obj, varargin)
            % GetFrame(): Fetches the frame that the getters read from now on. When none comes in time it answers
            % NoFrame and keeps the old one.
            % GetFrame(Timeout): GetFrame, with a timeout in milliseconds for this call alone.
            if nargin == 1
                value = callPlain(obj.InstanceID, 'Client_GetFrame');
                Output.Result = resultOut(value);
            elseif nargin == 2
                [Timeout] = varargin{:};
                value = callPlain(obj.InstanceID, 'Client_GetFrameWithTimeout', ...
                    uint32(numberIn(Timeout, 'Timeout')));
                Output.Result = resultOut(value);
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetFrame got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' ()', ...
                    ' (Timeout)']);
            end
        end

        function Output = GetFrameNumber(obj)
            % The frame's number, from 1. It can restart when the server does.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameNumber', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FrameNumber = typecast(raw(5:8), 'uint32');
        end

        function Output = GetHardwareFrameNumber(obj)
            % The camera system's own frame number; 0 without debug data.
            raw = callStruct(obj.InstanceID, 'Client_GetHardwareFrameNumber', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.HardwareFrameNumber = typecast(raw(5:8), 'uint32');
        end

        function Output = GetFrameArrivalTime(obj)
            % When the frame reached this machine, in seconds: on the system's monotonic clock, and since 1970 UTC. On
            % Linux the kernel says, so it is true however late the frame is fetched.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameArrivalTime', 20);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Monotonic = typecast(raw(5:12), 'double');
            Output.WallClock = typecast(raw(13:20), 'double');
        end

        function Output = GetFrameCaptureTime(obj)
            % When the cameras saw the frame, in seconds, on the clocks of GetFrameArrivalTime. It evens out the
            % network's jitter and never runs backwards, but is late by the network's shortest delay.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameCaptureTime', 20);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Monotonic = typecast(raw(5:12), 'double');
            Output.WallClock = typecast(raw(13:20), 'double');
        end

        function Output = GetSceneVersion(obj)
            % A number that changes when the subjects, devices or cameras do, and so when names must be read again.
            raw = callStruct(obj.InstanceID, 'Client_GetSceneVersion', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SceneVersion = typecast(raw(5:8), 'uint32');
        end

        function Output = GetTimecode(obj)
            % The frame's timecode; the standard is None when there is none.
            raw = callStruct(obj.InstanceID, 'Client_GetTimecode', 40);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Hours = typecast(raw(5:8), 'uint32');
            Output.Minutes = typecast(raw(9:12), 'uint32');
            Output.Seconds = typecast(raw(13:16), 'uint32');
            Output.Frames = typecast(raw(17:20), 'uint32');
            Output.SubFrame = typecast(raw(21:24), 'uint32');
            Output.FieldFlag = typecast(raw(25:28), 'uint32');
            Output.Standard = TimecodeStandard(typecast(raw(29:32), 'uint32'));
            Output.SubFramesPerFrame = typecast(raw(33:36), 'uint32');
            Output.UserBits = typecast(raw(37:40), 'uint32');
        end

        function Output = GetFrameRate(obj)
            % The camera system's frame rate.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameRate', 12);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FrameRateHz = typecast(raw(5:12), 'double');
        end

        function Output = GetFrameRateCount(obj)
            % How many named rates the server reports.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameRateCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Count = typecast(raw(5:8), 'uint32');
        end

        function Output = GetFrameRateName(obj, FrameRateIndex)
            % The name of a rate; rates are in byte order of their names.
            [code, texts] = callText(obj.InstanceID, 'Client_GetFrameRateName', 1, ...
                indexIn(FrameRateIndex, 'FrameRateIndex'));
            Output.Result = resultOut(code);
            Output.Name = texts{1};
        end

        function Output = GetFrameRateValue(obj, FrameRateName)
            % A named rate in Hz; Unknown when there is none of that name.
            raw = callStruct(obj.InstanceID, 'Client_GetFrameRateValue', 12, ...
                textIn(FrameRateName, 'FrameRateName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Value = typecast(raw(5:12), 'double');
        end

        function Output = GetLatencySampleCount(obj)
            % How many stages report a latency. "Network Transmission" joins them once 20 pings have come back.
            raw = callStruct(obj.InstanceID, 'Client_GetLatencySampleCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Count = typecast(raw(5:8), 'uint32');
        end

        function Output = GetLatencySampleName(obj, LatencySampleIndex)
            % The name of a stage.
            [code, texts] = callText(obj.InstanceID, 'Client_GetLatencySampleName', 1, ...
                indexIn(LatencySampleIndex, 'LatencySampleIndex'));
            Output.Result = resultOut(code);
            Output.Name = texts{1};
        end

        function Output = GetLatencySampleValue(obj, LatencySampleName)
            % A stage's latency in seconds.
            raw = callStruct(obj.InstanceID, 'Client_GetLatencySampleValue', 12, ...
                textIn(LatencySampleName, 'LatencySampleName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Value = typecast(raw(5:12), 'double');
        end

        function Output = GetLatencyTotal(obj)
            % The sum of all stages, in seconds.
            raw = callStruct(obj.InstanceID, 'Client_GetLatencyTotal', 12);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Total = typecast(raw(5:12), 'double');
        end

        function Output = GetSubjectCount(obj)
            % How many subjects there are.
            raw = callStruct(obj.InstanceID, 'Client_GetSubjectCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SubjectCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSubjectName(obj, SubjectIndex)
            % The name of a subject.
            [code, texts] = callText(obj.InstanceID, 'Client_GetSubjectName', 1, ...
                indexIn(SubjectIndex, 'SubjectIndex'));
            Output.Result = resultOut(code);
            Output.SubjectName = texts{1};
        end

        function Output = GetSubjectRootSegmentName(obj, SubjectName)
            % The segment that has no parent; Unknown when there is none.
            [code, texts] = callText(obj.InstanceID, 'Client_GetSubjectRootSegmentName', 1, ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentCount(obj, SubjectName)
            % How many segments a subject has.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentCount', 8, ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SegmentCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSegmentName(obj, SubjectName, SegmentIndex)
            % The name of a segment.
            [code, texts] = callText(obj.InstanceID, 'Client_GetSegmentName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                indexIn(SegmentIndex, 'SegmentIndex'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentChildCount(obj, SubjectName, SegmentName)
            % How many segments have this one as their parent.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentChildCount', 8, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SegmentCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSegmentChildName(obj, SubjectName, SegmentName, SegmentIndex)
            % The name of a segment's child.
            [code, texts] = callText(obj.InstanceID, 'Client_GetSegmentChildName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'), ...
                indexIn(SegmentIndex, 'SegmentIndex'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentParentName(obj, SubjectName, SegmentName)
            % The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is
            % not 1, which tells game-engine plug-ins not to divide its translation by that scale.
            [code, texts] = callText(obj.InstanceID, 'Client_GetSegmentParentName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetObjectQuality(obj, ObjectName)
            % The server's measure of how well a subject fits its markers; NotImplemented when it sent none.
            raw = callStruct(obj.InstanceID, 'Client_GetObjectQuality', 12, ...
                textIn(ObjectName, 'ObjectName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Quality = typecast(raw(5:12), 'double');
        end

        function Output = GetSegmentStaticTranslation(obj, SubjectName, SegmentName)
            % A segment's position at rest, relative to its parent.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticTranslation', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as its axis times its angle.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticRotationHelical', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as a matrix, row by row.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticRotationMatrix', 76, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
        end

        function Output = GetSegmentStaticRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as x, y, z, w.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticRotationQuaternion', 36, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
        end

        function Output = GetSegmentStaticRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticRotationEulerXYZ', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticScale(obj, SubjectName, SegmentName)
            % A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when
            % this subject has none.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentStaticScale', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Scale = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentGlobalTranslation(obj, SubjectName, SegmentName)
            % A segment's position in the world; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalTranslation', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentGlobalRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as its axis times its angle; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalRotationHelical', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentGlobalRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as a matrix, row by row; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalRotationMatrix', 80, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
            Output.Occluded = typecast(raw(77:80), 'uint32');
        end

        function Output = GetSegmentGlobalRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as x, y, z, w; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalRotationQuaternion', 40, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
            Output.Occluded = typecast(raw(37:40), 'uint32');
        end

        function Output = GetSegmentGlobalRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalRotationEulerXYZ', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentGlobalVelocity(obj, SubjectName, SegmentName)
            % A segment's velocity in the world, in mm/s and rad/s. The first call starts the tracking. It is occluded,
            % with zeros, until the segment has been seen for half of the velocity window.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentGlobalVelocity', 56, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Linear = typecast(raw(5:28), 'double');
            Output.Angular = typecast(raw(29:52), 'double');
            Output.Occluded = typecast(raw(53:56), 'uint32');
        end

        function Output = SetVelocityWindow(obj, Milliseconds)
            % How far back the poses go that a velocity is fitted to: 0 to 1000, and 80 at first. A longer window has
            % less noise, and follows a sudden change later.
            value = callPlain(obj.InstanceID, 'Client_SetVelocityWindow', ...
                numberIn(Milliseconds, 'Milliseconds'));
            Output.Result = resultOut(value);
        end

        function Output = GetSegmentLocalTranslation(obj, SubjectName, SegmentName)
            % A segment's position relative to its parent; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentLocalTranslation', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentLocalRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentLocalRotationHelical', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentLocalRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentLocalRotationMatrix', 80, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
            Output.Occluded = typecast(raw(77:80), 'uint32');
        end

        function Output = GetSegmentLocalRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentLocalRotationQuaternion', 40, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
            Output.Occluded = typecast(raw(37:40), 'uint32');
        end

        function Output = GetSegmentLocalRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetSegmentLocalRotationEulerXYZ', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetMarkerCount(obj, SubjectName)
            % How many markers a subject has.
            raw = callStruct(obj.InstanceID, 'Client_GetMarkerCount', 8, ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.MarkerCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetMarkerName(obj, SubjectName, MarkerIndex)
            % The name of a marker.
            [code, texts] = callText(obj.InstanceID, 'Client_GetMarkerName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                indexIn(MarkerIndex, 'MarkerIndex'));
            Output.Result = resultOut(code);
            Output.MarkerName = texts{1};
        end

        function Output = GetMarkerParentName(obj, SubjectName, MarkerName)
            % The segment that a marker is attached to; InvalidMarkerName when there is none.
            [code, texts] = callText(obj.InstanceID, 'Client_GetMarkerParentName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(MarkerName, 'MarkerName'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetMarkerGlobalTranslation(obj, SubjectName, MarkerName)
            % A marker's position; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'Client_GetMarkerGlobalTranslation', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(MarkerName, 'MarkerName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetMarkerRayContributionCount(obj, SubjectName, MarkerName)
            % How many camera rays made a marker.
            raw = callStruct(obj.InstanceID, 'Client_GetMarkerRayContributionCount', 8, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(MarkerName, 'MarkerName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.RayContributionsCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetMarkerRayContribution(obj, SubjectName, MarkerName, MarkerRayContributionIndex)
            % The camera and centroid of one of those rays.
            raw = callStruct(obj.InstanceID, 'Client_GetMarkerRayContribution', 12, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(MarkerName, 'MarkerName'), ...
                indexIn(MarkerRayContributionIndex, 'MarkerRayContributionIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CameraID = typecast(raw(5:8), 'uint32');
            Output.CentroidIndex = typecast(raw(9:12), 'uint32');
        end

        function Output = GetUnlabeledMarkerCount(obj)
            % How many visible markers belong to no subject.
            raw = callStruct(obj.InstanceID, 'Client_GetUnlabeledMarkerCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.MarkerCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetUnlabeledMarkerGlobalTranslation(obj, MarkerIndex)
            % An unlabeled marker's position and the id of its trajectory.
            raw = callStruct(obj.InstanceID, 'Client_GetUnlabeledMarkerGlobalTranslation', 32, ...
                indexIn(MarkerIndex, 'MarkerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.MarkerID = typecast(raw(29:32), 'uint32');
        end

        function Output = GetLabeledMarkerCount(obj)
            % How many visible markers belong to a subject.
            raw = callStruct(obj.InstanceID, 'Client_GetLabeledMarkerCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.MarkerCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetLabeledMarkerGlobalTranslation(obj, MarkerIndex)
            % A labeled marker's position and the id of its trajectory.
            raw = callStruct(obj.InstanceID, 'Client_GetLabeledMarkerGlobalTranslation', 32, ...
                indexIn(MarkerIndex, 'MarkerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.MarkerID = typecast(raw(29:32), 'uint32');
        end

        function Output = GetLabeledMarkerData(obj, MarkerIndex)
            % A labeled marker's position with the server's ids of its trajectory, its subject and itself.
            raw = callStruct(obj.InstanceID, 'Client_GetLabeledMarkerData', 40, ...
                indexIn(MarkerIndex, 'MarkerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.TrajectoryID = typecast(raw(29:32), 'uint32');
            Output.SubjectID = typecast(raw(33:36), 'uint32');
            Output.MarkerID = typecast(raw(37:40), 'uint32');
        end

        function Output = GetDeviceCount(obj)
            % How many devices there are.
            raw = callStruct(obj.InstanceID, 'Client_GetDeviceCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.DeviceCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetDeviceName(obj, DeviceIndex)
            % The name and type of a device.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetDeviceName', 1, ...
                indexIn(DeviceIndex, 'DeviceIndex'));
            Output.Result = resultOut(code);
            Output.DeviceName = texts{1};
            Output.DeviceType = DeviceType(number);
        end

        function Output = GetDeviceOutputCount(obj, DeviceName)
            % How many outputs a device has: one for each component of each channel.
            raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputCount', 8, ...
                textIn(DeviceName, 'DeviceName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.DeviceOutputCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetDeviceOutputName(obj, DeviceName, DeviceOutputIndex)
            % An output's component name, such as Fx, and its unit.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetDeviceOutputName', 1, ...
                textIn(DeviceName, 'DeviceName'), ...
                indexIn(DeviceOutputIndex, 'DeviceOutputIndex'));
            Output.Result = resultOut(code);
            Output.DeviceOutputName = texts{1};
            Output.DeviceOutputUnit = Unit(number);
        end

        function Output = GetDeviceOutputComponentName(obj, DeviceName, DeviceOutputIndex)
            % An output's channel name, component name and unit.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetDeviceOutputComponentName', 2, ...
                textIn(DeviceName, 'DeviceName'), ...
                indexIn(DeviceOutputIndex, 'DeviceOutputIndex'));
            Output.Result = resultOut(code);
            Output.DeviceOutputName = texts{1};
            Output.DeviceOutputComponentName = texts{2};
            Output.DeviceOutputUnit = Unit(number);
        end

        function Output = GetDeviceOutputValue(obj, varargin)
            % GetDeviceOutputValue(DeviceName, DeviceOutputName): The frame's first sample of the first output with that
            % component name.
            % GetDeviceOutputValue(DeviceName, DeviceOutputName, Subsample): One of those samples.
            % GetDeviceOutputValue(DeviceName, DeviceOutputName, DeviceOutputComponentName): The frame's first sample of
            % the output with that channel and component name.
            % GetDeviceOutputValue(DeviceName, DeviceOutputName, DeviceOutputComponentName, Subsample): One sample of
            % that channel and component.
            if nargin == 3
                [DeviceName, DeviceOutputName] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputValue', 16, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.Value = typecast(raw(5:12), 'double');
                Output.Occluded = typecast(raw(13:16), 'uint32');
            elseif nargin == 4 && isnumeric(varargin{end})
                [DeviceName, DeviceOutputName, Subsample] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputValueForSubsample', 16, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'), ...
                    indexIn(Subsample, 'Subsample'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.Value = typecast(raw(5:12), 'double');
                Output.Occluded = typecast(raw(13:16), 'uint32');
            elseif nargin == 4 && ~isnumeric(varargin{end})
                [DeviceName, DeviceOutputName, DeviceOutputComponentName] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputComponentValue', 16, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'), ...
                    textIn(DeviceOutputComponentName, 'DeviceOutputComponentName'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.Value = typecast(raw(5:12), 'double');
                Output.Occluded = typecast(raw(13:16), 'uint32');
            elseif nargin == 5
                [DeviceName, DeviceOutputName, DeviceOutputComponentName, Subsample] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputComponentValueForSubsample', 16, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'), ...
                    textIn(DeviceOutputComponentName, 'DeviceOutputComponentName'), ...
                    indexIn(Subsample, 'Subsample'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.Value = typecast(raw(5:12), 'double');
                Output.Occluded = typecast(raw(13:16), 'uint32');
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetDeviceOutputValue got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (DeviceName, DeviceOutputName)', ...
                    ' (DeviceName, DeviceOutputName, Subsample)', ...
                    ' (DeviceName, DeviceOutputName, DeviceOutputComponentName)', ...
                    ' (DeviceName, DeviceOutputName, DeviceOutputComponentName, Subsample)']);
            end
        end

        function Output = GetDeviceOutputSubsamples(obj, varargin)
            % GetDeviceOutputSubsamples(DeviceName, DeviceOutputName): How many samples of that output belong to this
            % frame; the count can vary.
            % GetDeviceOutputSubsamples(DeviceName, DeviceOutputName, DeviceOutputComponentName): How many samples of
            % that channel and component belong to this frame.
            if nargin == 3
                [DeviceName, DeviceOutputName] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputSubsamples', 12, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.DeviceOutputSubsamples = typecast(raw(5:8), 'uint32');
                Output.Occluded = typecast(raw(9:12), 'uint32');
            elseif nargin == 4
                [DeviceName, DeviceOutputName, DeviceOutputComponentName] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetDeviceOutputComponentSubsamples', 12, ...
                    textIn(DeviceName, 'DeviceName'), ...
                    textIn(DeviceOutputName, 'DeviceOutputName'), ...
                    textIn(DeviceOutputComponentName, 'DeviceOutputComponentName'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.DeviceOutputSubsamples = typecast(raw(5:8), 'uint32');
                Output.Occluded = typecast(raw(9:12), 'uint32');
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetDeviceOutputSubsamples got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (DeviceName, DeviceOutputName)', ...
                    ' (DeviceName, DeviceOutputName, DeviceOutputComponentName)']);
            end
        end

        function Output = GetForcePlateCount(obj)
            % How many force plates there are.
            raw = callStruct(obj.InstanceID, 'Client_GetForcePlateCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.ForcePlateCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetForcePlateDeviceId(obj, ForcePlateIndex)
            % The server's id of a plate's device.
            raw = callStruct(obj.InstanceID, 'Client_GetForcePlateDeviceId', 8, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.DeviceId = typecast(raw(5:8), 'uint32');
        end

        function Output = GetForcePlateSubsamples(obj, ForcePlateIndex)
            % How many of a plate's samples belong to this frame; Unknown when none came.
            raw = callStruct(obj.InstanceID, 'Client_GetForcePlateSubsamples', 8, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.ForcePlateSubsamples = typecast(raw(5:8), 'uint32');
        end

        function Output = GetGlobalForceVector(obj, varargin)
            % GetGlobalForceVector(ForcePlateIndex): The frame's first sample of the force on a plate, in N, in world
            % axes.
            % GetGlobalForceVector(ForcePlateIndex, Subsample): One sample of the force on a plate, in N, in world axes.
            if nargin == 2
                [ForcePlateIndex] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalForceVector', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.ForceVector = typecast(raw(5:28), 'double');
            elseif nargin == 3
                [ForcePlateIndex, Subsample] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalForceVectorForSubsample', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                    indexIn(Subsample, 'Subsample'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.ForceVector = typecast(raw(5:28), 'double');
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetGlobalForceVector got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (ForcePlateIndex)', ...
                    ' (ForcePlateIndex, Subsample)']);
            end
        end

        function Output = GetLocalForceVector(obj, ForcePlateIndex, Subsample)
            % One sample of the force on a plate, in N, in the plate's own axes, whatever the axis mapping.
            if nargin == 2
                Subsample = 1;
            end
            raw = callStruct(obj.InstanceID, 'Client_GetLocalForceVector', 28, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                indexIn(Subsample, 'Subsample'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.ForceVector = typecast(raw(5:28), 'double');
        end

        function Output = GetGlobalMomentVector(obj, varargin)
            % GetGlobalMomentVector(ForcePlateIndex): The frame's first sample of the moment on a plate about the centre
            % of its top, in N m, in world axes.
            % GetGlobalMomentVector(ForcePlateIndex, Subsample): One sample of the moment on a plate about the centre of
            % its top, in N m, in world axes.
            if nargin == 2
                [ForcePlateIndex] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalMomentVector', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.MomentVector = typecast(raw(5:28), 'double');
            elseif nargin == 3
                [ForcePlateIndex, Subsample] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalMomentVectorForSubsample', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                    indexIn(Subsample, 'Subsample'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.MomentVector = typecast(raw(5:28), 'double');
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetGlobalMomentVector got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (ForcePlateIndex)', ...
                    ' (ForcePlateIndex, Subsample)']);
            end
        end

        function Output = GetLocalMomentVector(obj, ForcePlateIndex, Subsample)
            % One sample of the moment on a plate about the centre of its top, in N m, in the plate's own axes, whatever
            % the axis mapping.
            if nargin == 2
                Subsample = 1;
            end
            raw = callStruct(obj.InstanceID, 'Client_GetLocalMomentVector', 28, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                indexIn(Subsample, 'Subsample'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.MomentVector = typecast(raw(5:28), 'double');
        end

        function Output = GetGlobalCentreOfPressure(obj, varargin)
            % GetGlobalCentreOfPressure(ForcePlateIndex): The frame's first sample of the centre of pressure, in metres,
            % in world axes.
            % GetGlobalCentreOfPressure(ForcePlateIndex, Subsample): One sample of the centre of pressure, in metres, in
            % world axes.
            if nargin == 2
                [ForcePlateIndex] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalCentreOfPressure', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.CentreOfPressure = typecast(raw(5:28), 'double');
            elseif nargin == 3
                [ForcePlateIndex, Subsample] = varargin{:};
                raw = callStruct(obj.InstanceID, 'Client_GetGlobalCentreOfPressureForSubsample', 28, ...
                    indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                    indexIn(Subsample, 'Subsample'));
                Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
                Output.CentreOfPressure = typecast(raw(5:28), 'double');
            else
                error('ViconDataStreamSDK:arguments', ...
                    'GetGlobalCentreOfPressure got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (ForcePlateIndex)', ...
                    ' (ForcePlateIndex, Subsample)']);
            end
        end

        function Output = GetLocalCentreOfPressure(obj, ForcePlateIndex, Subsample)
            % One sample of the centre of pressure, in metres, in the plate's own axes, whatever the axis mapping.
            if nargin == 2
                Subsample = 1;
            end
            raw = callStruct(obj.InstanceID, 'Client_GetLocalCentreOfPressure', 28, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                indexIn(Subsample, 'Subsample'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CentreOfPressure = typecast(raw(5:28), 'double');
        end

        function Output = GetForcePlateVoltageCount(obj, ForcePlateIndex)
            % How many raw outputs a plate has beside force, moment and centre of pressure, and how many samples the
            % first of them has in this frame.
            raw = callStruct(obj.InstanceID, 'Client_GetForcePlateVoltageCount', 12, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.VoltageCount = typecast(raw(5:8), 'uint32');
            Output.Subsamples = typecast(raw(9:12), 'uint32');
        end

        function Output = GetForcePlateVoltage(obj, ForcePlateIndex, VoltageIndex, Subsample)
            % One sample of one of a plate's raw outputs.
            if nargin == 3
                Subsample = 1;
            end
            raw = callStruct(obj.InstanceID, 'Client_GetForcePlateVoltage', 16, ...
                indexIn(ForcePlateIndex, 'ForcePlateIndex'), ...
                indexIn(VoltageIndex, 'VoltageIndex'), ...
                indexIn(Subsample, 'Subsample'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Value = typecast(raw(5:12), 'double');
            Output.Occluded = typecast(raw(13:16), 'uint32');
        end

        function Output = GetEyeTrackerCount(obj)
            % How many eye trackers there are.
            raw = callStruct(obj.InstanceID, 'Client_GetEyeTrackerCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.EyeTrackerCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetEyeTrackerDeviceId(obj, EyeTrackerIndex)
            % The server's id of an eye tracker's device.
            raw = callStruct(obj.InstanceID, 'Client_GetEyeTrackerDeviceId', 8, ...
                indexIn(EyeTrackerIndex, 'EyeTrackerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.DeviceId = typecast(raw(5:8), 'uint32');
        end

        function Output = GetEyeTrackerGlobalPosition(obj, EyeTrackerIndex)
            % Where the eye is; occluded without the head's pose, so it needs segment data.
            raw = callStruct(obj.InstanceID, 'Client_GetEyeTrackerGlobalPosition', 32, ...
                indexIn(EyeTrackerIndex, 'EyeTrackerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Position = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetEyeTrackerGlobalGazeVector(obj, EyeTrackerIndex)
            % Where the eye looks; occluded without the head's pose or a gaze sample.
            raw = callStruct(obj.InstanceID, 'Client_GetEyeTrackerGlobalGazeVector', 32, ...
                indexIn(EyeTrackerIndex, 'EyeTrackerIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.GazeVector = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetCameraCount(obj)
            % How many cameras there are.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CameraCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetCameraName(obj, CameraIndex)
            % The name that the other camera calls take: "name (id)".
            [code, texts] = callText(obj.InstanceID, 'Client_GetCameraName', 1, ...
                indexIn(CameraIndex, 'CameraIndex'));
            Output.Result = resultOut(code);
            Output.CameraName = texts{1};
        end

        function Output = GetDynamicCameraCount(obj)
            % How many moving cameras have a calibration in this frame.
            raw = callStruct(obj.InstanceID, 'Client_GetDynamicCameraCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CameraCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetDynamicCameraName(obj, CameraIndex)
            % The name of a moving camera.
            [code, texts] = callText(obj.InstanceID, 'Client_GetDynamicCameraName', 1, ...
                indexIn(CameraIndex, 'CameraIndex'));
            Output.Result = resultOut(code);
            Output.CameraName = texts{1};
        end

        function Output = GetCameraId(obj, CameraName)
            % The server's id of a camera, as rays and the camera filter use it.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraId', 8, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CameraId = typecast(raw(5:8), 'uint32');
        end

        function Output = GetCameraUserId(obj, CameraName)
            % The number that the operator gave a camera.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraUserId', 8, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CameraUserId = typecast(raw(5:8), 'uint32');
        end

        function Output = GetCameraType(obj, CameraName)
            % A camera's model.
            [code, texts] = callText(obj.InstanceID, 'Client_GetCameraType', 1, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(code);
            Output.CameraType = texts{1};
        end

        function Output = GetCameraDisplayName(obj, CameraName)
            % The name that the operator gave a camera; it can be empty.
            [code, texts] = callText(obj.InstanceID, 'Client_GetCameraDisplayName', 1, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(code);
            Output.CameraDisplayName = texts{1};
        end

        function Output = GetCameraResolution(obj, CameraName)
            % The sensor's size in pixels.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraResolution', 12, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.ResolutionX = typecast(raw(5:8), 'uint32');
            Output.ResolutionY = typecast(raw(9:12), 'uint32');
        end

        function Output = GetIsVideoCamera(obj, CameraName)
            % Whether a camera takes video.
            raw = callStruct(obj.InstanceID, 'Client_GetIsVideoCamera', 8, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.IsVideoCamera = typecast(raw(5:8), 'uint32');
        end

        function Output = GetCameraSensorMode(obj, CameraName)
            % The sensor's mode; NotPresent when the server sent none.
            [code, texts] = callText(obj.InstanceID, 'Client_GetCameraSensorMode', 1, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(code);
            Output.SensorMode = texts{1};
        end

        function Output = GetCameraWindowSize(obj, CameraName)
            % The part of the sensor in use, in pixels; NotPresent when the server sent none.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraWindowSize', 20, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.WindowStartX = typecast(raw(5:8), 'uint32');
            Output.WindowStartY = typecast(raw(9:12), 'uint32');
            Output.WindowWidth = typecast(raw(13:16), 'uint32');
            Output.WindowHeight = typecast(raw(17:20), 'uint32');
        end

        function Output = GetCameraGlobalTranslation(obj, CameraName)
            % A camera's position; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraGlobalTranslation', 28, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
        end

        function Output = GetCameraGlobalRotationHelical(obj, CameraName)
            % A camera's rotation, as its axis times its angle; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraGlobalRotationHelical', 28, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetCameraGlobalRotationMatrix(obj, CameraName)
            % A camera's rotation, as a matrix, row by row; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraGlobalRotationMatrix', 76, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
        end

        function Output = GetCameraGlobalRotationQuaternion(obj, CameraName)
            % A camera's rotation, as x, y, z, w; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraGlobalRotationQuaternion', 36, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
        end

        function Output = GetCameraGlobalRotationEulerXYZ(obj, CameraName)
            % A camera's rotation, as the angles of Rx Ry Rz; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraGlobalRotationEulerXYZ', 28, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetCameraPrincipalPoint(obj, CameraName)
            % The principal point in pixels; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraPrincipalPoint', 20, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.PrincipalPointX = typecast(raw(5:12), 'double');
            Output.PrincipalPointY = typecast(raw(13:20), 'double');
        end

        function Output = GetCameraFocalLength(obj, CameraName)
            % The focal length in pixels; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraFocalLength', 12, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FocalLength = typecast(raw(5:12), 'double');
        end

        function Output = GetCameraLensParameters(obj, CameraName)
            % The three radial distortion terms; NotPresent without calibration.
            raw = callStruct(obj.InstanceID, 'Client_GetCameraLensParameters', 28, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.LensParameters = typecast(raw(5:28), 'double');
        end

        function Output = GetCentroidCount(obj, CameraName)
            % How many centroids a camera saw; InvalidIndex when the frame has no list for it.
            raw = callStruct(obj.InstanceID, 'Client_GetCentroidCount', 8, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CentroidCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetCentroidPosition(obj, CameraName, CentroidIndex)
            % A centroid's position and radius in pixels.
            raw = callStruct(obj.InstanceID, 'Client_GetCentroidPosition', 28, ...
                textIn(CameraName, 'CameraName'), ...
                indexIn(CentroidIndex, 'CentroidIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.CentroidPosition = typecast(raw(5:20), 'double');
            Output.Radius = typecast(raw(21:28), 'double');
            Output.Position = Output.CentroidPosition;
            accuracy = obj.GetCentroidAccuracy(CameraName, CentroidIndex);
            Output.Accuracy = accuracy.Accuracy;
        end

        function Output = GetCentroidAccuracy(obj, CameraName, CentroidIndex)
            % The server's measure of a centroid's accuracy.
            raw = callStruct(obj.InstanceID, 'Client_GetCentroidAccuracy', 12, ...
                textIn(CameraName, 'CameraName'), ...
                indexIn(CentroidIndex, 'CentroidIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Accuracy = typecast(raw(5:12), 'double');
        end

        function Output = GetCentroidWeight(obj, CameraName, CentroidIndex)
            % A centroid's weight; InvalidIndex when the server sent none.
            raw = callStruct(obj.InstanceID, 'Client_GetCentroidWeight', 12, ...
                textIn(CameraName, 'CameraName'), ...
                indexIn(CentroidIndex, 'CentroidIndex'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Weight = typecast(raw(5:12), 'double');
        end

        function Output = GetGreyscaleBlobCount(obj, CameraName)
            % How many greyscale blobs a camera saw; InvalidIndex when the frame has no list for it.
            raw = callStruct(obj.InstanceID, 'Client_GetGreyscaleBlobCount', 8, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.BlobCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetGreyscaleBlobSubsampleInfo(obj, CameraName)
            % How a camera's blob pixels map to its sensor.
            raw = callStruct(obj.InstanceID, 'Client_GetGreyscaleBlobSubsampleInfo', 10, ...
                textIn(CameraName, 'CameraName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.TwiceOffsetX = uint32(typecast(raw(5:6), 'uint16'));
            Output.TwiceOffsetY = uint32(typecast(raw(7:8), 'uint16'));
            Output.SensorPixelsPerImagePixelX = uint32(typecast(raw(9:9), 'uint8'));
            Output.SensorPixelsPerImagePixelY = uint32(typecast(raw(10:10), 'uint8'));
        end

        function Output = GetWholeFrameSegment(obj, RowIndex)
            % Names a row of Positions and Quaternions, and gives its parent's row, or 0 for a root.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetWholeFrameSegment', 2, ...
                indexIn(RowIndex, 'RowIndex'));
            Output.Result = resultOut(code);
            Output.SubjectName = texts{1};
            Output.SegmentName = texts{2};
            Output.ParentIndex = uint32(number + 1) * uint32(Output.Result.Value == Result.Success);
        end

        function Output = GetWholeFrameMarker(obj, RowIndex)
            % Names a row of Markers, and gives the row of its segment, or 0 when it has none.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetWholeFrameMarker', 2, ...
                indexIn(RowIndex, 'RowIndex'));
            Output.Result = resultOut(code);
            Output.SubjectName = texts{1};
            Output.MarkerName = texts{2};
            Output.ParentIndex = uint32(number + 1) * uint32(Output.Result.Value == Result.Success);
        end

        function Output = GetWholeFrameAnalog(obj, RowIndex)
            % Names a row of Analog.
            [code, texts, number] = callText(obj.InstanceID, 'Client_GetWholeFrameAnalog', 3, ...
                indexIn(RowIndex, 'RowIndex'));
            Output.Result = resultOut(code);
            Output.DeviceName = texts{1};
            Output.DeviceOutputName = texts{2};
            Output.DeviceOutputComponentName = texts{3};
            Output.DeviceOutputUnit = Unit(number);
        end

        function Output = GetWholeFramePlate(obj, RowIndex)
            % Names a row of Plates.
            [code, texts] = callText(obj.InstanceID, 'Client_GetWholeFramePlate', 1, ...
                indexIn(RowIndex, 'RowIndex'));
            Output.Result = resultOut(code);
            Output.DeviceName = texts{1};
        end

        function Output = GetGreyscaleBlob(obj, varargin)
            % GetGreyscaleBlob(CameraName, BlobIndex): where each line starts, and its pixels.
            Output = wrapGetGreyscaleBlob(obj, varargin{:});
        end

        function Output = GetVideoFrame(obj, varargin)
            % GetVideoFrame(CameraName): a camera's picture, with its bytes row by row in m_Data.
            Output = wrapGetVideoFrame(obj, varargin{:});
        end

        function Output = ReadWholeFrame(obj, varargin)
            % ReadWholeFrame() or ReadWholeFrame(WholeFrameUnit.Meters): the fetched frame as matrices, a row for each
            % segment, marker, device output or plate, with NaN for whatever is missing.
            Output = wrapReadWholeFrame(obj, varargin{:});
        end

        function Output = ReadWholeFrameIn(obj, varargin)
            % ReadWholeFrameIn(WholeFrameConvention.Ros): ReadWholeFrame in a convention, with velocities, local poses,
            % qualities and the capture time.
            Output = wrapReadWholeFrameIn(obj, varargin{:});
        end
    end
end
