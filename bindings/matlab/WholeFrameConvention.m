% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef WholeFrameConvention
    % The axes and the unit of length of a whole frame. Forward is the lab's X axis and left its Y, as by default. The
    % constants are plain numbers; an output holds one in Value.

    properties (Constant)
        Mapped = 0; % The axes of SetAxisMapping, in millimetres.
        MappedMeters = 1; % The axes of SetAxisMapping, in metres.
        Ros = 2; % East (the lab's X), north, up; bodies forward, left, up; metres.
        Ned = 3; % North (the lab's Y), east, down; bodies forward, right, down; metres.
        OpenSim = 4; % Forward, up, right; metres.
        Unity = 5; % Right, up, forward, which is left-handed; metres.
        Unreal = 6; % Forward, right, up, which is left-handed; centimetres.
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = WholeFrameConvention(value)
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
                case 0, name = 'Mapped';
                case 1, name = 'MappedMeters';
                case 2, name = 'Ros';
                case 3, name = 'Ned';
                case 4, name = 'OpenSim';
                case 5, name = 'Unity';
                case 6, name = 'Unreal';
                otherwise, name = 'Unknown';
            end
        end
    end
end
