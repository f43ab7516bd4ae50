% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef WholeFrameUnit
    % The unit of the lengths in a whole frame. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        Millimeters = 0;
        Meters = 1;
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = WholeFrameUnit(value)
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
                case 0, name = 'Millimeters';
                case 1, name = 'Meters';
                otherwise, name = 'Unknown';
            end
        end
    end
end
