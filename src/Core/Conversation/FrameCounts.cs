using DataStream.Core.Frames;

namespace DataStream.Core.Conversation;

/// <summary>Accounts for every frame that the server numbered.</summary>
internal sealed class FrameCounts
{
    private readonly FrameNumbering _numbering = new();
    private bool _wasPushed;
    private long _newestPlace;
    private long? _fetchedPlace;

    public ulong Received { get; private set; }

    /// <summary>Those that the server left out while it was expected to send every one.</summary>
    public ulong Missing { get; private set; }

    /// <summary>Those between one fetched frame and the next, for whatever reason the program never saw them.</summary>
    public ulong Skipped { get; private set; }

    public bool IsRepeat(Frame frame) => _numbering.IsRepeat(frame);

    /// <summary>Gives the frame its place: a count of the server's frames that runs on through restarts.</summary>
    public long Arrived(Frame frame, bool isPushed)
    {
        bool isRepeat = IsRepeat(frame);
        _numbering.Advance(frame);
        Received++;
        Missing += isPushed && _wasPushed ? _numbering.Missing : 0;
        _wasPushed = isPushed;
        return _newestPlace += isRepeat ? 0 : 1L + _numbering.Missing;
    }

    public void Fetched(long place)
    {
        Skipped += (ulong)Math.Max(place - _fetchedPlace - 1 ?? 0, 0);
        _fetchedPlace = place;
    }

    public void ModeChanged() => _wasPushed = false;

    /// <summary>Frames made between the program's Disconnect and Connect do not count as lost.</summary>
    public void Disconnected()
    {
        _numbering.Forget();
        _fetchedPlace = null;
    }
}
