% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef DeviceType
    % What a device is. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        Unknown = 0;
        ForcePlate = 1;
        EyeTracker = 2;
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = DeviceType(value)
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
                case 1, name = 'ForcePlate';
                case 2, name = 'EyeTracker';
                otherwise, name = 'Unknown';
            end
        end
    end
end
