using System.Runtime.CompilerServices;

namespace DataStream.Core.Platform;

/// <summary>
/// A lock that a real-time thread can take: on Linux its holder inherits the priority of whoever waits for it, so
/// that no third thread can keep both waiting. A thread must not enter it twice.
/// </summary>
internal sealed class Gate
{
    private readonly Lock? _portable = Futex.IsAvailable ? null : new Lock();
    private int _owner;

    /// <summary>Disposing the result exits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scope Enter()
    {
        if (_portable is not null)
            _portable.Enter();
        else if (Interlocked.CompareExchange(ref _owner, Futex.ThreadId, 0) != 0)
            Futex.Lock(ref _owner);
        return new Scope(this);
    }

    public bool TryEnter() => _portable?.TryEnter() ?? Interlocked.CompareExchange(ref _owner, Futex.ThreadId, 0) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Exit()
    {
        int alone = _owner & Futex.OwnerBits;
        if (_portable is not null)
            _portable.Exit();
        else if (Interlocked.CompareExchange(ref _owner, 0, alone) != alone)
            Futex.Unlock(ref _owner);
    }

    /// <summary>Exits. Disposing the result enters again.</summary>
    public Loan Lend()
    {
        Exit();
        return new Loan(this);
    }

    internal readonly ref struct Loan(Gate? gate)
    {
        public void Dispose() => gate?.Enter();
    }

    internal readonly ref struct Scope(Gate gate)
    {
        public void Dispose() => gate.Exit();
    }
}
