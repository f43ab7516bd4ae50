namespace DataStream.Formats;

internal static class Facing
{
    /// <summary>A unit vector lies within 45° of an axis when its component along it is greater.</summary>
    public const double Cos45 = 0.7071;
}
