using DataStream.Core;
using DataStream.Core.Scenes;

namespace DataStream.Cli.Live;

/// <summary>Device outputs as people read them.</summary>
internal static class OutputLabels
{
    // In the order of the enum, after Unknown.
    private static readonly string[] Symbols =
        "V N N·m m kg s A K mol cd rad sr m² m³ m/s m/s² rad/s rad/s² Hz J W Pa lm lx C Ω F Wb T H S Bq Gy Sv kat"
            .Split(' ');

    public static string Symbol(this Unit unit) => unit == Unit.Unknown ? "" : Symbols[(int)unit - 1];

    /// <summary>The component's name, after its channel's where that says more.</summary>
    public static byte[] Label(this DeviceOutput output)
    {
        ReadOnlySpan<byte> channel = output.Channel.Name, name = output.Name;
        bool addsNothing = output.Channel.IsVector || channel.IsEmpty || channel.SequenceEqual(name);
        return addsNothing ? [.. name] : [.. channel, (byte)' ', .. name];
    }
}
