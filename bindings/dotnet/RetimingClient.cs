namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// Gives segment poses at moments of your choosing, interpolated or predicted from the newest frames. Any thread may
/// call it.
/// </summary>
public partial class RetimingClient : IDisposable
{
    private readonly ClientHandle _handle = new(Native.RetimingClient_Create, Native.RetimingClient_Destroy);

    /// <summary>Disconnects and wakes blocked calls. Later calls throw ObjectDisposedException.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees the native client, unless called from a finalizer: the handle has its own.</summary>
    protected virtual void Dispose(bool disposing)
    {
        if (disposing)
            _handle.Dispose();
    }
}
