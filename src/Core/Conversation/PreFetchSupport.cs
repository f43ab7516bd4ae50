namespace DataStream.Core.Conversation;

/// <summary>
/// Finds out whether a server knows the next-frame request; those from before SDK 1.9 ignore it. Such a server is
/// silent, as is one that is slow or not live, so until the request has been seen to work an unanswered one is followed
/// by a probe: the plain frame request. No verdict is final.
/// </summary>
internal struct PreFetchSupport
{
    /// <summary>The wait before a probe: short, so that the first GetFrame on an old server succeeds.</summary>
    private const double DoubtSeconds = 0.5;

    /// <summary>Only an answer that comes this soon after a probe is surely the probe's.</summary>
    private const double PromptSeconds = 0.045;

    /// <summary>Ignored requests before we stop sending them. One could be a server just going live.</summary>
    private const int IgnoredToGiveUp = 2;

    /// <summary>Answers in a row that prove support. Fewer could answer earlier, plain requests.</summary>
    private const int AnswersToTrust = 3;

    /// <summary>For this long after a plain request, any frame can be a slow server's answer to that.</summary>
    private const double LatestAnswerSeconds = 3;

    /// <summary>Even a trusted server gets a probe, after this many requests in vain.</summary>
    private const int RepeatsToDoubt = 10;

    private int _ignored;
    private int _answersInARow;
    private int _repeats;
    private bool _isTrusted;
    private bool _askedForNext;
    private bool _hasNoNewerFrame;
    private double? _probedAt;
    private double? _plainAt;

    private readonly bool HasGivenUp => _ignored >= IgnoredToGiveUp;

    /// <summary>How long to wait for an answer before asking again.</summary>
    public readonly double Patience(double framePeriod) =>
        !_askedForNext || _isTrusted ? FrameRequests.AskAgainSeconds
        : HasGivenUp ? Math.Clamp(1.5 * framePeriod, 0.01, DoubtSeconds)
        : _hasNoNewerFrame ? FrameRequests.AskAgainSeconds
        : DoubtSeconds;

    /// <summary>Whether the request about to go is the next-frame one.</summary>
    public bool AsksForNext(bool again, double now)
    {
        _repeats = again ? _repeats + 1 : 0;
        bool isProbe = again && (!_isTrusted || _repeats % RepeatsToDoubt == 0);
        _probedAt = isProbe && _askedForNext ? now : again ? _probedAt : null;
        // A paused server answers each plain request at once with the same frame, which would make us spin.
        _askedForNext = !isProbe && (!HasGivenUp || _hasNoNewerFrame);
        _plainAt = _askedForNext ? _plainAt : now;
        return _askedForNext;
    }

    /// <summary>False when the frame only answers our probe, and shows that the server has no newer one.</summary>
    /// <param name="isClean">Whether it can answer nothing but the last request.</param>
    public bool Answered(bool isRepeat, bool isClean, double now)
    {
        (double? sinceProbe, _probedAt) = (now - _probedAt, null);
        bool isUnwanted = isRepeat && sinceProbe < PromptSeconds && !HasGivenUp;
        _hasNoNewerFrame = isRepeat && (isUnwanted || HasGivenUp);
        _answersInARow = _askedForNext && isClean && sinceProbe is null ? _answersInARow + 1 : 0;
        if (_answersInARow >= AnswersToTrust && !(now < _plainAt + LatestAnswerSeconds))
            (_ignored, _isTrusted) = (0, true);
        else if (_answersInARow > 0)
            _ignored = Math.Min(_ignored, IgnoredToGiveUp - 1);
        else if (!isRepeat && sinceProbe is not null)
            (_ignored, _isTrusted) = (_ignored + (sinceProbe < DoubtSeconds ? 1 : 0), false);
        return !isUnwanted;
    }
}
