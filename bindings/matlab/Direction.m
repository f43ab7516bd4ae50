% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef Direction
    % A direction as an observer sees it, who faces +X of a Z-up server. The constants are plain numbers; an output
    % holds one in Value.

    properties (Constant)
        Up = 0;
        Down = 1;
        Left = 2;
        Right = 3;
        Forward = 4;
        Backward = 5;
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = Direction(value)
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
                case 0, name = 'Up';
                case 1, name = 'Down';
                case 2, name = 'Left';
                case 3, name = 'Right';
                case 4, name = 'Forward';
                case 5, name = 'Backward';
                otherwise, name = 'Unknown';
            end
        end
    end
end
