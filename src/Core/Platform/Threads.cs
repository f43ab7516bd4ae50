namespace DataStream.Core.Platform;

internal static class Threads
{
    /// <summary>Our threads never recurse, and a small stack matters under an address-space limit.</summary>
    private const int SmallStack = 512 * 1024;

    /// <summary>What Linux usually gives a thread. The native library's own default is small.</summary>
    private const int UserStack = 8 * 1024 * 1024;

    /// <summary>Starts a thread that neither keeps the host alive nor lets an exception end it.</summary>
    public static Thread Start(string name, Action body, Action<Exception> onFailure, bool runsUserCode = false)
    {
        var thread = new Thread(() => Guard(body, onFailure), runsUserCode ? UserStack : SmallStack)
        {
            IsBackground = true,
            Name = name,
        };
        thread.Start();
        return thread;
    }

    /// <summary>Waits for a thread to end, unless it is the calling one.</summary>
    public static void JoinOther(this Thread? thread)
    {
        if (thread != Thread.CurrentThread)
            thread?.Join();
    }

    private static void Guard(Action body, Action<Exception> onFailure)
    {
        try
        {
            try
            {
                body();
            }
            catch (Exception exception)
            {
                onFailure(exception);
            }
        }
        catch (Exception)
        {
            // Reporting failed too, for want of memory most likely. There is nobody left to tell.
        }
    }
}
