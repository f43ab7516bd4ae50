using DataStream.Core.Motion;

namespace DataStream.Core.Clients;

// The exports start the tracking that a call is tagged with, before they read the frame.
internal sealed partial class Client
{
    public Result SetVelocityWindow(double milliseconds)
    {
        if (milliseconds / 1000 is not (>= 0 and <= MotionTracker.LongestWindowSeconds))
            return Result.ArgumentOutOfRange;
        using Connection.Access access = _connection.Use();
        access.Machine.VelocityWindowSeconds = milliseconds / 1000;
        return Result.Success;
    }

    public void TrackTime()
    {
        if (_machine.TracksTime)
            return;
        using Connection.Access access = _connection.Use();
        access.Machine.TrackTime();
    }

    public void TrackMotion()
    {
        if (_machine.TracksMotion)
            return;
        using Connection.Access access = _connection.Use();
        access.Machine.TrackMotion();
    }
}
