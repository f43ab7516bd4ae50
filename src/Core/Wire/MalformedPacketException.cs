namespace DataStream.Core.Wire;

/// <summary>Bytes that break the protocol or pass one of our limits. The message names the cause.</summary>
internal sealed class MalformedPacketException(string message) : Exception(message);
