% Generated from include/ViconDataStreamSDK.h by build/generate.sh. Do not edit.
classdef Unit
    % The SI unit of a device output. The constants are plain numbers; an output holds one in Value.

    properties (Constant)
        Unknown = 0;
        Volt = 1;
        Newton = 2;
        NewtonMeter = 3;
        Meter = 4;
        Kilogram = 5;
        Second = 6;
        Ampere = 7;
        Kelvin = 8;
        Mole = 9;
        Candela = 10;
        Radian = 11;
        Steradian = 12;
        MeterSquared = 13;
        MeterCubed = 14;
        MeterPerSecond = 15;
        MeterPerSecondSquared = 16;
        RadianPerSecond = 17;
        RadianPerSecondSquared = 18;
        Hertz = 19;
        Joule = 20;
        Watt = 21;
        Pascal = 22;
        Lumen = 23;
        Lux = 24;
        Coulomb = 25;
        Ohm = 26;
        Farad = 27;
        Weber = 28;
        Tesla = 29;
        Henry = 30;
        Siemens = 31;
        Becquerel = 32;
        Gray = 33;
        Sievert = 34;
        Katal = 35;
    end

    properties
        Value = uint32(0);
    end

    methods
        function obj = Unit(value)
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
                case 1, name = 'Volt';
                case 2, name = 'Newton';
                case 3, name = 'NewtonMeter';
                case 4, name = 'Meter';
                case 5, name = 'Kilogram';
                case 6, name = 'Second';
                case 7, name = 'Ampere';
                case 8, name = 'Kelvin';
                case 9, name = 'Mole';
                case 10, name = 'Candela';
                case 11, name = 'Radian';
                case 12, name = 'Steradian';
                case 13, name = 'MeterSquared';
                case 14, name = 'MeterCubed';
                case 15, name = 'MeterPerSecond';
                case 16, name = 'MeterPerSecondSquared';
                case 17, name = 'RadianPerSecond';
                case 18, name = 'RadianPerSecondSquared';
                case 19, name = 'Hertz';
                case 20, name = 'Joule';
                case 21, name = 'Watt';
                case 22, name = 'Pascal';
                case 23, name = 'Lumen';
                case 24, name = 'Lux';
                case 25, name = 'Coulomb';
                case 26, name = 'Ohm';
                case 27, name = 'Farad';
                case 28, name = 'Weber';
                case 29, name = 'Tesla';
                case 30, name = 'Henry';
                case 31, name = 'Siemens';
                case 32, name = 'Becquerel';
                case 33, name = 'Gray';
                case 34, name = 'Sievert';
                case 35, name = 'Katal';
                otherwise, name = 'Unknown';
            end
        end
    end
end
