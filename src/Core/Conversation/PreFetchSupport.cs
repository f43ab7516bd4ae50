namespace DataStream.Core.Conversation;

/// <summary>
/// Finds out whether a server knows the next-frame request; those from before SDK 1.9 ignore it. Such a server is
/// silent, as is one that is not live, so a request that gets no answer is repeated in the older form.
/// </summary>
internal struct PreFetchSupport
{
    /// <summary>Short enough that the first GetFrame on an old server still succeeds.</summary>
    public const double DoubtSeconds = 0.5;

    /// <summary>Once can be a server that went live just then.</summary>
    private const int IgnoredToGiveUp = 2;

    /// <summary>Fewer can be frames that were on their way for another reason.</summary>
    private const int AnswersToTrust = 4;

    private int _ignored;
    private int _answersInARow;
    private double? _repeatedAt;

    public readonly bool HasGivenUp => _ignored >= IgnoredToGiveUp;

    /// <summary>Whether the request about to go is the next-frame one.</summary>
    public bool AsksForNext(bool again, double now)
    {
        if (HasGivenUp)
            return false;
        _repeatedAt = again ? _repeatedAt ?? now : null;
        return !again;
    }

    /// <summary>False when the frame only shows that the server has no newer one.</summary>
    public bool Answered(bool isRepeat, double now)
    {
        if (_repeatedAt is not double repeatedAt)
        {
            if (!HasGivenUp && ++_answersInARow == AnswersToTrust)
                _ignored = 0;
            return true;
        }
        _ignored += !isRepeat && now < repeatedAt + DoubtSeconds ? 1 : 0;
        (_repeatedAt, _answersInARow) = (null, 0);
        return !isRepeat;
    }
}
