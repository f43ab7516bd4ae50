% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef Result
    % How a call ended. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        Unknown = 0; % The data is missing, or the library failed; GetLastError tells of a failure.
        NotImplemented = 1; % The server did not send this value.
        Success = 2; % The call did what was asked.
        InvalidHostName = 3; % The text names no usable host.
        InvalidMulticastIP = 4; % The text is not a multicast address with an optional port.
        ClientAlreadyConnected = 6; % Disconnect first.
        ClientConnectionFailed = 7; % No DataStream server answered; GetLastError says why.
        ServerAlreadyTransmittingMulticast = 8; % This client has already started multicast.
        ServerNotTransmittingMulticast = 9; % This client has not started multicast.
        NotConnected = 10; % The call needs a connection.
        NoFrame = 11; % No frame has been fetched, or none came in time.
        InvalidIndex = 12; % The index is past the count.
        InvalidCameraName = 13; % The frame has no such camera.
        InvalidSubjectName = 14; % The frame has no such subject.
        InvalidSegmentName = 15; % The subject has no such segment.
        InvalidMarkerName = 16; % The subject has no such marker.
        InvalidDeviceName = 17; % The frame has no such device.
        InvalidDeviceOutputName = 18; % The device has no such output.
        InvalidLatencySampleName = 19; % The frame has no such latency sample.
        CoLinearAxes = 20; % Two of the directions lie on one line.
        LeftHandedAxes = 21; % The directions make a left-handed system.
        HapticAlreadySet = 22; % This client already has the device in that state.
        EarlyDataRequested = 23; % The time asked for is before the oldest pose kept.
        LateDataRequested = 24; % The time asked for is past the maximum prediction.
        InvalidOperation = 25; % The call does not fit the client's state, or the handle is not a live client.
        NotSupported = 26; % The server or this platform lacks the feature.
        ConfigurationFailed = 27; % The operating system refused a setting.
        NotPresent = 28; % The stream does not hold that data.
        ArgumentOutOfRange = 29; % A number is outside its range, or an array is too small.
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = Result(value)
            if nargin > 0
                obj.Value = uint32(value);
            end
        end

        function same = eq(a, b)
            same = enumValue(a) == enumValue(b);
        end

        function different = ne(a, b)
            different = enumValue(a) ~= enumValue(b);
        end

        function disp(obj)
            enumDisplay(obj);
        end

        function name = ToString(obj)
            switch obj.Value
                case 0, name = 'Unknown';
                case 1, name = 'NotImplemented';
                case 2, name = 'Success';
                case 3, name = 'InvalidHostName';
                case 4, name = 'InvalidMulticastIP';
                case 6, name = 'ClientAlreadyConnected';
                case 7, name = 'ClientConnectionFailed';
                case 8, name = 'ServerAlreadyTransmittingMulticast';
                case 9, name = 'ServerNotTransmittingMulticast';
                case 10, name = 'NotConnected';
                case 11, name = 'NoFrame';
                case 12, name = 'InvalidIndex';
                case 13, name = 'InvalidCameraName';
                case 14, name = 'InvalidSubjectName';
                case 15, name = 'InvalidSegmentName';
                case 16, name = 'InvalidMarkerName';
                case 17, name = 'InvalidDeviceName';
                case 18, name = 'InvalidDeviceOutputName';
                case 19, name = 'InvalidLatencySampleName';
                case 20, name = 'CoLinearAxes';
                case 21, name = 'LeftHandedAxes';
                case 22, name = 'HapticAlreadySet';
                case 23, name = 'EarlyDataRequested';
                case 24, name = 'LateDataRequested';
                case 25, name = 'InvalidOperation';
                case 26, name = 'NotSupported';
                case 27, name = 'ConfigurationFailed';
                case 28, name = 'NotPresent';
                case 29, name = 'ArgumentOutOfRange';
                otherwise, name = 'Unknown';
            end
        end
    end
end
