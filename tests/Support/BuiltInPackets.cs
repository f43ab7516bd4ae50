using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Support;

internal static class BuiltInPackets
{
    /// <summary>The first frames of the built-in scene, each with every type of object.</summary>
    public static byte[][] First(int count)
    {
        using IFrameCursor cursor = new BuiltInScene().Open();
        return [.. Enumerable.Range(0, count).Select(_ => Packets.Of(objects => cursor.WriteNext(objects)))];
    }
}
