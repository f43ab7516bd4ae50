using System.Net;

namespace DataStream.Server;

/// <summary>The callbacks run on the server's threads, and must neither wait nor throw.</summary>
internal sealed record ServerOptions
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>0 picks a free port.</summary>
    public int Port { get; init; }

    /// <summary>Speed factor: 2 plays twice as fast. The frame rate that frames state stays the source's.</summary>
    public double Rate { get; init; } = 1;

    /// <summary>No shared clock: each connection starts at the first frame and skips none.</summary>
    public bool Step { get; init; }

    /// <summary>Each client costs a thread, and one more than this is turned away.</summary>
    public int MaxClients { get; init; } = 256;

    /// <summary>Told a device's name when it starts (true) or stops buzzing.</summary>
    public Action<string, bool> HapticsChanged { get; init; } = (_, _) => { };

    /// <summary>Told about trouble that the server outlives.</summary>
    public Action<string> Warn { get; init; } = _ => { };
}
