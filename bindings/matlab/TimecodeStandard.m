% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef TimecodeStandard
    % The standard of a timecode. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        None = 0;
        PAL = 1;
        NTSC = 2;
        NTSCDrop = 3;
        Film = 4;
        NTSCFilm = 5;
        ATSC = 6;
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = TimecodeStandard(value)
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
                case 0, name = 'None';
                case 1, name = 'PAL';
                case 2, name = 'NTSC';
                case 3, name = 'NTSCDrop';
                case 4, name = 'Film';
                case 5, name = 'NTSCFilm';
                case 6, name = 'ATSC';
                otherwise, name = 'None';
            end
        end
    end
end
