function checkEnumerations(~)
    assert([Result.Success, Result.InvalidMulticastIP, Result.ClientAlreadyConnected, Result.InvalidIndex, ...
        Result.InvalidCameraName, Result.InvalidDeviceName, Result.CoLinearAxes, Result.HapticAlreadySet, ...
        Result.EarlyDataRequested], [2 4 6 12 13 17 20 22 23]);
    assert([StreamMode.ServerPush, Direction.Backward, Unit.Radian, Unit.Katal], [2 5 11 35]);
    assert(class(StreamMode.ClientPull), 'double');
    assert(ToString(Unit(Unit.NewtonMeter)), 'NewtonMeter');
    assert(ToString(Direction(99)), 'Unknown');
    assert(ToString(TimecodeStandard(99)), 'None');
    assert({AdaptBool(uint32(1)), AdaptBool(false)}, {'True', 'False'});

    c = Client();
    result = c.GetFrame().Result;
    assert(result.Value, uint32(10));
    assert(result == Result.NotConnected && Result.NotConnected == result && result ~= Result.Success);
    assert(strtrim(evalc('disp(result)')), 'Result.NotConnected (Value 10)');

    c.SetAxisMapping(Direction.Forward, Direction.Up, Direction.Right);
    mapping = c.GetAxisMapping();
    assert(c.GetAxisMapping.YAxis.ToString, 'Up');
    assert(c.SetAxisMapping(mapping.XAxis, mapping.YAxis, mapping.ZAxis).Result == Result.Success);
    assert(c.SetAxisMapping(Direction.Forward, Direction.Left, NaN).Result ~= Result.Success);
end
