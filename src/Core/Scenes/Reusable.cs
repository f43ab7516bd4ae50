namespace DataStream.Core.Scenes;

/// <summary>
/// A piece of a scene that is filled anew once nothing uses it, so that a change of scene makes no garbage. Users are
/// counted under the client's lock. One that never lets go only leaves the piece to the collector.
/// </summary>
internal abstract class Reusable
{
    private int _users;

    /// <summary>False for a piece that is never reused, which any thread may share.</summary>
    public bool IsCounted { get; set; }

    /// <summary>Roughly, in bytes.</summary>
    public abstract long MemoryHeld { get; }

    public void AddUser()
    {
        if (IsCounted)
            _users++;
    }

    /// <summary>True when that was the last.</summary>
    public bool RemoveUser() => IsCounted && --_users == 0;
}

internal sealed class Spares<T>(bool isOn) where T : Reusable, new()
{
    private const int Most = 32;
    private const long MostBytes = 16 * 1024 * 1024;

    private readonly Stack<T> _unused = [];
    private long _bytes;

    /// <summary>A piece with no user, for the caller to fill.</summary>
    public T Take()
    {
        if (!_unused.TryPop(out T? piece))
            return new T { IsCounted = isOn };
        _bytes -= piece.MemoryHeld;
        return piece;
    }

    /// <summary>True when that was the piece's last user.</summary>
    public bool Release(T piece)
    {
        if (!piece.RemoveUser())
            return false;
        if (_unused.Count < Most && _bytes + piece.MemoryHeld <= MostBytes)
        {
            _unused.Push(piece);
            _bytes += piece.MemoryHeld;
        }
        return true;
    }
}
