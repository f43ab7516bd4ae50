namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// Receives frames from a DataStream server. Connect, enable the data that you want, then call GetFrame before each
/// round of getters. Any thread may call it.
/// </summary>
public partial class Client : IDisposable
{
    private readonly ClientHandle _handle = new(Native.Client_Create, Native.Client_Destroy);

    /// <summary>Disconnects and wakes blocked calls. Later calls throw ObjectDisposedException.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>Frees the native client, unless called from a finalizer: the handle has its own.</summary>
    protected virtual void Dispose(bool disposing)
    {
        if (!disposing)
            return;
        ChangeHandlers(_ => null);
        _handle.Dispose();
    }
}
