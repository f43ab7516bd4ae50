namespace DataStream.Core.Network;

/// <summary>The steps to a connection, in order.</summary>
internal enum ConnectionStage { Name, Tcp, Greeting }

/// <summary>A route could not be opened, or has ended. The message is ready for the user.</summary>
internal sealed class ConnectionException(ConnectionStage stage, string message) : Exception(message)
{
    /// <summary>The step that failed; the last one for a route that was open.</summary>
    public ConnectionStage Stage { get; } = stage;
}
