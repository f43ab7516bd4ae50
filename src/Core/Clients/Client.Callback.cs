using DataStream.Core.Platform;

namespace DataStream.Core.Clients;

// The frame callback: a thread of ours that does what a user's GetFrame loop would.
internal sealed partial class Client
{
    /// <summary>How soon that thread notices that it was replaced, when no frames come.</summary>
    private const double CallbackCheckSeconds = 0.05;

    [ThreadStatic]
    private static Client? _callingBackFor;

    private Thread? _callback;
    private Thread? _lastCallback;

    public Result SetFrameCallback(Action<nint>? callback, nint context)
    {
        Thread? earlier;
        lock (Gate)
        {
            if (_disposed && callback is not null)
                return Result.InvalidOperation;
            (earlier, _callback) = (_lastCallback, null);
            if (callback is not null)
            {
                _callback = _lastCallback = Threads.Start(
                    "vds callback", () => CallBack(earlier, callback, context), ReportFailure, runsUserCode: true);
            }
            Monitor.PulseAll(Gate);
        }
        // A callback cannot wait for itself, nor for a successor that is waiting for it.
        if (_callingBackFor != this)
            earlier?.Join();
        return Result.Success;
    }

    private void CallBack(Thread? earlier, Action<nint> callback, nint context)
    {
        _callingBackFor = this;
        earlier?.Join();
        while (FetchForCallback())
            callback(context);
    }

    /// <summary>Waits for a frame, across connections. False once this thread's callback was replaced.</summary>
    private bool FetchForCallback()
    {
        lock (Gate)
        {
            while (_callback == Thread.CurrentThread)
            {
                if (!IsConnected())
                    Monitor.Wait(Gate);
                else if (Fetch(Clock.System.Now + CallbackCheckSeconds) == Result.Success)
                    return _callback == Thread.CurrentThread;
            }
            return false;
        }
    }
}
