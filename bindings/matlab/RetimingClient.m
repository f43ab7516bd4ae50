% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef RetimingClient
    % A connection to a DataStream server. Copies share it, and it lasts until delete or
    % Client.UnloadViconDataStreamSDK. Indices count from 1.

    properties
        InstanceID = 0;
    end

    methods
        function obj = RetimingClient()
            loadSdk();
            obj.InstanceID = instances('create', 'RetimingClient');
        end

        function delete(obj)
            % Disconnects and frees the client, for every copy of it.
            instances('destroy', obj.InstanceID);
        end

        function Output = GetVersion(obj)
            % The level of the vendor's interface that this library offers: 1.12.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetVersion', 16);
            Output.Major = typecast(raw(1:4), 'uint32');
            Output.Minor = typecast(raw(5:8), 'uint32');
            Output.Point = typecast(raw(9:12), 'uint32');
            Output.Revision = typecast(raw(13:16), 'uint32');
        end

        function Output = GetProductVersion(obj)
            % This library's own version.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetProductVersion', 12);
            Output.Major = typecast(raw(1:4), 'uint32');
            Output.Minor = typecast(raw(5:8), 'uint32');
            Output.Point = typecast(raw(9:12), 'uint32');
        end

        function Output = GetLastError(obj)
            % The last failure in words: of an attempt to connect, a route, a log file, or an object that came cut
            % short. Empty when nothing has failed since the last successful Connect began.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetLastError', 1);
            Output.Result = resultOut(code);
            Output.Error = texts{1};
        end

        function Output = Disconnect(obj)
            % Ends the connection, wakes blocked calls, and cancels a pending Connect or reconnection.
            value = callPlain(obj.InstanceID, 'RetimingClient_Disconnect');
            Output.Result = resultOut(value);
        end

        function Output = IsConnected(obj)
            % Whether any route to the server is up.
            value = callPlain(obj.InstanceID, 'RetimingClient_IsConnected');
            Output.Connected = value ~= 0;
        end

        function Output = SetConnectionTimeout(obj, Timeout)
            % How long Connect may take, in milliseconds; 5000 at first. Below 10 sets 10 and answers
            % ArgumentOutOfRange.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetConnectionTimeout', ...
                uint32(numberIn(Timeout, 'Timeout')));
            Output.Result = resultOut(value);
        end

        function Output = SetAutoReconnect(obj, On)
            % Whether a lost connection, or route, is made again in the background, with pauses that grow from 0.1 s to
            % 2 s. Until this is called, that is done for a dead link only.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetAutoReconnect', ...
                int32(numberIn(On, 'On') ~= 0));
            Output.Result = resultOut(value);
        end

        function Output = GetStatistics(obj)
            % Counts since the client was made: frames received; frames that the buffer dropped unread; frames missing
            % from the server's numbering while pushed or multicast; connections restored; malformed datagrams dropped.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetStatistics', 44);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.FramesReceived = typecast(raw(5:12), 'uint64');
            Output.FramesDropped = typecast(raw(13:20), 'uint64');
            Output.FramesMissing = typecast(raw(21:28), 'uint64');
            Output.Reconnects = typecast(raw(29:36), 'uint64');
            Output.MalformedDatagrams = typecast(raw(37:44), 'uint64');
        end

        function Output = SetTimingLogFile(obj, ClientLog, StreamLog)
            % Writes CSV logs of each frame fetched (ClientLog) and each frame received (StreamLog). An empty path ends
            % that log. InvalidOperation when a file cannot be written.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetTimingLogFile', ...
                textIn(ClientLog, 'ClientLog'), ...
                textIn(StreamLog, 'StreamLog'));
            Output.Result = resultOut(value);
        end

        function Output = EnableLightweightSegmentData(obj)
            % Subscribes to poses in a compact, single-precision form, and turns every other switch but camera
            % calibration off. InvalidOperation when the server does not offer them.
            value = callPlain(obj.InstanceID, 'RetimingClient_EnableLightweightSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = DisableLightweightSegmentData(obj)
            % Unsubscribes from lightweight segments.
            value = callPlain(obj.InstanceID, 'RetimingClient_DisableLightweightSegmentData');
            Output.Result = resultOut(value);
        end

        function Output = IsLightweightSegmentDataEnabled(obj)
            % Whether the client subscribes to lightweight segments.
            value = callPlain(obj.InstanceID, 'RetimingClient_IsLightweightSegmentDataEnabled');
            Output.Enabled = value ~= 0;
        end

        function Output = AddToSubjectFilter(obj, SubjectName)
            % Limits poses and quality to the subjects added, from the next frame on. The subject must be in the fetched
            % frame; from then on it is followed by name.
            value = callPlain(obj.InstanceID, 'RetimingClient_AddToSubjectFilter', ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(value);
        end

        function Output = ClearSubjectFilter(obj)
            % Receives every subject again.
            value = callPlain(obj.InstanceID, 'RetimingClient_ClearSubjectFilter');
            Output.Result = resultOut(value);
        end

        function Output = SetAxisMapping(obj, XAxis, YAxis, ZAxis)
            % Chooses where X, Y and Z point in every value read; Forward, Left, Up at first. A refused mapping leaves
            % the old one.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetAxisMapping', ...
                enumIn(XAxis, 'XAxis', 'Direction'), ...
                enumIn(YAxis, 'YAxis', 'Direction'), ...
                enumIn(ZAxis, 'ZAxis', 'Direction'));
            Output.Result = resultOut(value);
        end

        function Output = GetAxisMapping(obj)
            % The mapping in force.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetAxisMapping', 12);
            Output.XAxis = Direction(typecast(raw(1:4), 'uint32'));
            Output.YAxis = Direction(typecast(raw(5:8), 'uint32'));
            Output.ZAxis = Direction(typecast(raw(9:12), 'uint32'));
        end

        function Output = GetSubjectCount(obj)
            % How many subjects there are.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSubjectCount', 8);
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SubjectCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSubjectName(obj, SubjectIndex)
            % The name of a subject.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetSubjectName', 1, ...
                indexIn(SubjectIndex, 'SubjectIndex'));
            Output.Result = resultOut(code);
            Output.SubjectName = texts{1};
        end

        function Output = GetSubjectRootSegmentName(obj, SubjectName)
            % The segment that has no parent; Unknown when there is none.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetSubjectRootSegmentName', 1, ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentCount(obj, SubjectName)
            % How many segments a subject has.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentCount', 8, ...
                textIn(SubjectName, 'SubjectName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SegmentCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSegmentName(obj, SubjectName, SegmentIndex)
            % The name of a segment.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetSegmentName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                indexIn(SegmentIndex, 'SegmentIndex'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentChildCount(obj, SubjectName, SegmentName)
            % How many segments have this one as their parent.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentChildCount', 8, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.SegmentCount = typecast(raw(5:8), 'uint32');
        end

        function Output = GetSegmentChildName(obj, SubjectName, SegmentName, SegmentIndex)
            % The name of a segment's child.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetSegmentChildName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'), ...
                indexIn(SegmentIndex, 'SegmentIndex'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentParentName(obj, SubjectName, SegmentName)
            % The name of a segment's parent; empty for a root. Client answers Unknown for a root whose static scale is
            % not 1, which tells game-engine plug-ins not to divide its translation by that scale.
            [code, texts] = callText(obj.InstanceID, 'RetimingClient_GetSegmentParentName', 1, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(code);
            Output.SegmentName = texts{1};
        end

        function Output = GetSegmentStaticTranslation(obj, SubjectName, SegmentName)
            % A segment's position at rest, relative to its parent.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticTranslation', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as its axis times its angle.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticRotationHelical', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as a matrix, row by row.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticRotationMatrix', 76, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
        end

        function Output = GetSegmentStaticRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as x, y, z, w.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticRotationQuaternion', 36, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
        end

        function Output = GetSegmentStaticRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation at rest, relative to its parent, as the angles of Rx Ry Rz.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticRotationEulerXYZ', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentStaticScale(obj, SubjectName, SegmentName)
            % A segment's scale, which is not axis-mapped. NotSupported when the server offers no scale, NotPresent when
            % this subject has none.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentStaticScale', 28, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Scale = typecast(raw(5:28), 'double');
        end

        function Output = GetSegmentGlobalTranslation(obj, SubjectName, SegmentName)
            % A segment's position in the world; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentGlobalTranslation', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentGlobalRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as its axis times its angle; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentGlobalRotationHelical', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentGlobalRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as a matrix, row by row; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentGlobalRotationMatrix', 80, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
            Output.Occluded = typecast(raw(77:80), 'uint32');
        end

        function Output = GetSegmentGlobalRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as x, y, z, w; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentGlobalRotationQuaternion', 40, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
            Output.Occluded = typecast(raw(37:40), 'uint32');
        end

        function Output = GetSegmentGlobalRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation in the world, as the angles of Rx Ry Rz; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentGlobalRotationEulerXYZ', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentLocalTranslation(obj, SubjectName, SegmentName)
            % A segment's position relative to its parent; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentLocalTranslation', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Translation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentLocalRotationHelical(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as its axis times its angle; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentLocalRotationHelical', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = GetSegmentLocalRotationMatrix(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as a matrix, row by row; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentLocalRotationMatrix', 80, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = reshape(typecast(raw(5:76), 'double'), 3, 3);
            Output.Occluded = typecast(raw(77:80), 'uint32');
        end

        function Output = GetSegmentLocalRotationQuaternion(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as x, y, z, w; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentLocalRotationQuaternion', 40, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:36), 'double');
            Output.Occluded = typecast(raw(37:40), 'uint32');
        end

        function Output = GetSegmentLocalRotationEulerXYZ(obj, SubjectName, SegmentName)
            % A segment's rotation relative to its parent, as the angles of Rx Ry Rz; zeros when occluded.
            raw = callStruct(obj.InstanceID, 'RetimingClient_GetSegmentLocalRotationEulerXYZ', 32, ...
                textIn(SubjectName, 'SubjectName'), ...
                textIn(SegmentName, 'SegmentName'));
            Output.Result = resultOut(typecast(raw(1:4), 'uint32'));
            Output.Rotation = typecast(raw(5:28), 'double');
            Output.Occluded = typecast(raw(29:32), 'uint32');
        end

        function Output = Connect(obj, varargin)
            % Connect(HostName): Connects as a Client does, and has segments pushed. Call UpdateFrame for poses.
            % Connect(HostName, FrameRate): Connects, and with a positive FrameRate (at most 10,000 Hz) ticks at exactly
            % that rate for WaitForFrame.
            if nargin == 2
                [HostName] = varargin{:};
                value = callPlain(obj.InstanceID, 'RetimingClient_Connect', ...
                    textIn(HostName, 'HostName'));
                Output.Result = resultOut(value);
            elseif nargin == 3
                [HostName, FrameRate] = varargin{:};
                value = callPlain(obj.InstanceID, 'RetimingClient_ConnectAndStart', ...
                    textIn(HostName, 'HostName'), ...
                    numberIn(FrameRate, 'FrameRate'));
                Output.Result = resultOut(value);
            else
                error('ViconDataStreamSDK:arguments', ...
                    'Connect got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' (HostName)', ...
                    ' (HostName, FrameRate)']);
            end
        end

        function Output = UpdateFrame(obj, varargin)
            % UpdateFrame(): Evaluates every subject at the present moment. NoFrame when none is usable;
            % InvalidOperation while ticking.
            % UpdateFrame(Offset): Evaluates every subject Offset milliseconds from now.
            if nargin == 1
                value = callPlain(obj.InstanceID, 'RetimingClient_UpdateFrame');
                Output.Result = resultOut(value);
            elseif nargin == 2
                [Offset] = varargin{:};
                value = callPlain(obj.InstanceID, 'RetimingClient_UpdateFrameOffset', ...
                    numberIn(Offset, 'Offset'));
                Output.Result = resultOut(value);
            else
                error('ViconDataStreamSDK:arguments', ...
                    'UpdateFrame got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' ()', ...
                    ' (Offset)']);
            end
        end

        function Output = WaitForFrame(obj, varargin)
            % WaitForFrame(): Waits for the next tick, and evaluates every subject at that tick less the output latency.
            % InvalidOperation when not ticking.
            % WaitForFrame(Timeout): WaitForFrame, but answers EarlyDataRequested when no tick falls within Timeout
            % milliseconds.
            if nargin == 1
                value = callPlain(obj.InstanceID, 'RetimingClient_WaitForFrame');
                Output.Result = resultOut(value);
            elseif nargin == 2
                [Timeout] = varargin{:};
                value = callPlain(obj.InstanceID, 'RetimingClient_WaitForFrameWithTimeout', ...
                    uint32(numberIn(Timeout, 'Timeout')));
                Output.Result = resultOut(value);
            else
                error('ViconDataStreamSDK:arguments', ...
                    'WaitForFrame got %d arguments, but takes one of:%s', nargin - 1, [ ...
                    ' ()', ...
                    ' (Timeout)']);
            end
        end

        function SetOutputLatency(obj, OutputLatency)
            % How far behind each tick the poses are, in milliseconds; 0 at first. Only the last two poses are kept, so
            % keep it within a frame period.
            callPlain(obj.InstanceID, 'RetimingClient_SetOutputLatency', ...
                numberIn(OutputLatency, 'OutputLatency'));
        end

        function Output = OutputLatency(obj)
            % The output latency in milliseconds.
            value = callPlain(obj.InstanceID, 'RetimingClient_OutputLatency');
            Output = value;
        end

        function SetMaximumPrediction(obj, MaxPrediction)
            % How far past a subject's newest pose it is predicted, in milliseconds; 100 at first. Beyond that its poses
            % answer LateDataRequested.
            callPlain(obj.InstanceID, 'RetimingClient_SetMaximumPrediction', ...
                numberIn(MaxPrediction, 'MaxPrediction'));
        end

        function Output = MaximumPrediction(obj)
            % The maximum prediction in milliseconds.
            value = callPlain(obj.InstanceID, 'RetimingClient_MaximumPrediction');
            Output = value;
        end

        function Output = SetDebugLogFile(obj, LogFile)
            % Writes a CSV log of each frame's arrival and estimated time. An empty path ends it. False when the file
            % cannot be written.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetDebugLogFile', ...
                textIn(LogFile, 'LogFile'));
            Output = value ~= 0;
        end

        function Output = SetOutputFile(obj, LogFile)
            % Writes a CSV log of every pose evaluated. An empty path ends it. False when the file cannot be written.
            value = callPlain(obj.InstanceID, 'RetimingClient_SetOutputFile', ...
                textIn(LogFile, 'LogFile'));
            Output = value ~= 0;
        end
    end
end
