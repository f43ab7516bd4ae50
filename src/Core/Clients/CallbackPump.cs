using DataStream.Core.Conversation;
using DataStream.Core.Platform;

namespace DataStream.Core.Clients;

/// <summary>The frame callback: a thread of ours that does what a user's GetFrame loop would.</summary>
internal sealed class CallbackPump(Connection connection, Action<Exception> onFailure)
{
    [ThreadStatic]
    private static CallbackPump? _runningOnThisThread;

    private readonly Gate _change = new();
    private readonly Gate _delivery = new();
    private volatile Action<nint>? _callback;
    private Worker? _thread;
    private bool _isRetired;

    /// <summary>Set once a thread could not be joined. Its callback's code may then be unloaded.</summary>
    private bool _dropsLateFrames;

    public bool IsSet => _callback is not null;

    /// <param name="forGood">Whether to refuse every later callback.</param>
    public Result Set(Action<nint>? callback, nint context, bool forGood = false)
    {
        Worker? earlier;
        using (_change.Enter())
        {
            if (_isRetired && callback is not null)
                return Result.InvalidOperation;
            // A delegate of its own, by which its thread knows whether it has been replaced.
            Action<nint>? own = callback is null ? null : callback.Invoke;
            (earlier, _callback, _isRetired) = (_thread, own, _isRetired || forGood);
            if (own is not null)
                _thread = Start(earlier, own, context);
        }
        connection.WakeAll();
        // A callback cannot wait for itself, nor for a successor that is waiting for it.
        if (_runningOnThisThread != this && earlier?.Join() == false)
        {
            using (_delivery.Enter())
                _dropsLateFrames = true;
        }
        return Result.Success;
    }

    private Worker Start(Worker? earlier, Action<nint> callback, nint context)
    {
        try
        {
            return Worker.Start("vds callback", () => Run(earlier, callback, context), onFailure, runsUserCode: true);
        }
        catch (Exception)
        {
            _callback = null;
            throw;
        }
    }

    private void Run(Worker? earlier, Action<nint> callback, nint context)
    {
        _runningOnThisThread = this;
        earlier?.Join();
        // A frame that has been fetched is delivered, even if the callback was replaced in that instant.
        for (var call = new Waiting(this, callback); connection.Await(ref call) == Result.Success;)
        {
            using (_delivery.Enter())
            {
                if (!_dropsLateFrames || ReferenceEquals(_callback, callback))
                    callback(context);
            }
        }
    }

    /// <summary>Waits for a frame, across connections, until the callback is replaced.</summary>
    private struct Waiting(CallbackPump pump, Action<nint> callback) : IWaitingCall
    {
        private FetchCall _call = FetchCall.Endless;

        public Result? Step(ClientMachine machine, double now, out double wakeAt)
        {
            wakeAt = double.PositiveInfinity;
            if (!ReferenceEquals(pump._callback, callback))
                return Result.InvalidOperation;
            Result? result = machine.Fetch(ref _call, now, out wakeAt);
            if (result is not null)
                _call = FetchCall.Endless;
            // The connection that it waited on has ended, and another has begun.
            if (result == Result.NotConnected && machine.IsConnected)
                wakeAt = now;
            return result == Result.Success ? result : null;
        }
    }
}
