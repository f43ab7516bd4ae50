namespace DataStream.Core.Network;

/// <summary>The steps to a connection, in order.</summary>
internal enum ConnectionStage { Name, Tcp, Greeting }

/// <summary>A route could not be opened. The message is ready for the user.</summary>
internal sealed class ConnectionException(ConnectionStage stage, string message) : Exception(message)
{
    public ConnectionStage Stage { get; } = stage;
}
