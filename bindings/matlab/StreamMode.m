% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef StreamMode
    % How frames travel. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        ClientPull = 0; % GetFrame asks for the latest frame and waits for it.
        ClientPullPreFetch = 1; % The next frame is asked for as soon as one is fetched.
        ServerPush = 2; % The server sends every frame; the lowest delay.
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = StreamMode(value)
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
                case 0, name = 'ClientPull';
                case 1, name = 'ClientPullPreFetch';
                case 2, name = 'ServerPush';
                otherwise, name = 'Unknown';
            end
        end
    end
end
