namespace DataStream.Core.Platform;

/// <summary>A thread that neither keeps the host alive nor lets an exception end it.</summary>
internal sealed class Worker
{
    /// <summary>Our threads never recurse, and a small stack matters under an address-space limit.</summary>
    private const int SmallStack = 512 * 1024;

    /// <summary>What Linux usually gives a thread. The native library's own default is small.</summary>
    private const int UserStack = 8 * 1024 * 1024;

    /// <summary>Under the loader's lock a worker may be stuck in starting another, so a wait must end.</summary>
    private const double LoaderPatienceSeconds = 1;

    private readonly Thread _thread;
    private readonly Signal _ended = new();

    private Worker(string name, Action body, Action<Exception> onFailure, int stack) =>
        _thread = new Thread(() => Run(body, onFailure), stack) { IsBackground = true, Name = name };

    /// <summary>
    /// Whether this thread holds Windows' loader lock, as it does in a DLL's static constructors and destructors. No
    /// other thread can begin or end meanwhile.
    /// </summary>
    public static Func<bool> IsLoading { get; set; } = () => false;

    /// <exception cref="LoaderLockException">No thread could begin now.</exception>
    public static void RequireStartable()
    {
        if (IsLoading())
            throw new LoaderLockException();
    }

    public static Worker Start(string name, Action body, Action<Exception> onFailure, bool runsUserCode = false)
    {
        RequireStartable();
        var worker = new Worker(name, body, onFailure, runsUserCode ? UserStack : SmallStack);
        worker._thread.Start();
        return worker;
    }

    /// <summary>Waits for it to end, unless it is the calling thread. False if it may still be working.</summary>
    public bool Join(int milliseconds = Timeout.Infinite)
    {
        if (_thread == Thread.CurrentThread)
            return false;
        if (!OperatingSystem.IsWindows())
            return _thread.Join(milliseconds);
        // A thread's exit needs the loader's lock, whoever has it. So on Windows the end of its work has to do.
        double patience = milliseconds >= 0 ? milliseconds / 1000.0
            : IsLoading() ? LoaderPatienceSeconds : double.PositiveInfinity;
        for (double end = Clock.System.Now + patience; _ended.Count == 0 && Clock.System.Now < end;)
            _ended.Wait(seen: 0, end - Clock.System.Now);
        return _ended.Count > 0;
    }

    private void Run(Action body, Action<Exception> onFailure)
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
        _ended.Raise();
    }
}

internal sealed class LoaderLockException() : InvalidOperationException(
    "no thread can start while a DLL is being loaded or unloaded: make this call outside DllMain and the constructors "
    + "of static objects");
