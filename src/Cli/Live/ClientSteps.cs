using DataStream.Core;
using DataStream.Core.Clients;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Wire;

namespace DataStream.Cli.Live;

/// <summary>How every command that reads a server starts its stream.</summary>
internal static class ClientSteps
{
    /// <summary>False if it failed, and the client's LastError then says why.</summary>
    public static Task<bool> TryConnect(this Client client, string host, CancellationToken stop) =>
        Task.Run(() => client.Connect(host.Utf8()) == Result.Success, stop).WaitAsync(stop);

    public static CommandException CannotConnect(string reason) =>
        new(ExitCode.Network, $"{reason}. 'vds check' says what to try");

    /// <exception cref="CommandException">The connection failed because the host is a file's name.</exception>
    public static void RefuseFile(this Client client, string host, string advice)
    {
        if (client.FailedStage == ConnectionStage.Name && SourceFile.IsNamedBy(host))
            throw new CommandException(ExitCode.Network, $"{Syntax.NotAHost(host)}. {advice}");
    }

    /// <summary>
    /// Has the server push those kinds of data, segments in the best form that it offers. False when there is no
    /// connection. Repeating it sends nothing unless the offer has changed.
    /// </summary>
    /// <param name="needsGlobalPoses">Otherwise full local poses alone are better than lightweight ones.</param>
    public static bool Subscribe(this Client client, DataKinds kinds, bool needsGlobalPoses)
    {
        bool onlyLightweight = client.Offered is { } offered && offered.Contains(ObjectType.LightweightPoses)
            && !offered.Contains(ObjectType.GlobalPoses)
            && (needsGlobalPoses || !offered.Contains(ObjectType.LocalPoses));
        if (onlyLightweight && kinds.HasFlag(DataKinds.Segment))
            kinds = (kinds & ~DataKinds.Segment) | DataKinds.LightweightSegment;
        return client.Switch(kinds, off: ~kinds) == Result.Success
            && client.SetStreamMode(StreamMode.ServerPush) == Result.Success;
    }
}
