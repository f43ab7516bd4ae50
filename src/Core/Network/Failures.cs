using DataStream.Core.Platform;

namespace DataStream.Core.Network;

internal static class Failures
{
    /// <summary>An exception in words for the user. Running out of memory needs none to be described.</summary>
    public static string Describe(Exception exception) => exception switch
    {
        OutOfMemoryException => "out of memory: the library's heap is full, or the process is at a limit on memory",
        ConnectionException or LoaderLockException => exception.Message,
        _ => $"internal error ({exception.GetType().Name}): {exception.Message}",
    };
}
