using System.Runtime.InteropServices;

namespace ViconDataStreamSDK.DotNET;

/// <summary>Owns a native client. Passing it to a call after disposal throws ObjectDisposedException.</summary>
internal sealed class ClientHandle : SafeHandle
{
    private readonly Action<nint> _destroy;

    public ClientHandle(Func<nint> create, Action<nint> destroy) : base(IntPtr.Zero, ownsHandle: true)
    {
        _destroy = destroy;
        NativeLoader.Prepare();
        SetHandle(create());
        if (IsInvalid)
            throw new InsufficientMemoryException("The DataStream library has no room for another client.");
    }

    public override bool IsInvalid => handle == IntPtr.Zero;

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        // SafeHandle leaves the release to the last call in progress, which may be blocked until that very release.
        // The library checks its handles, so destroying one early, and then again, is safe.
        if (disposing && !IsClosed)
            ReleaseHandle();
    }

    protected override bool ReleaseHandle()
    {
        _destroy(handle);
        return true;
    }
}
