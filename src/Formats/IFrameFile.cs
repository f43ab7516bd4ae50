namespace DataStream.Formats;

/// <summary>A moment that was marked in a capture, such as the Left side's Foot Strike.</summary>
/// <param name="Seconds">After the file's first frame.</param>
internal sealed record CaptureEvent(string Context, string Label, double Seconds);

/// <summary>An open capture or recording.</summary>
internal interface IFrameFile : IDisposable
{
    /// <summary>In bytes.</summary>
    long Length { get; }

    /// <summary>In order of time.</summary>
    IReadOnlyList<CaptureEvent> Events { get; }

    /// <summary>The labels of a capture's points that are no positions, and so are not in its frames.</summary>
    IReadOnlyList<string> ModelOutputs { get; }

    /// <summary>Starts a pass. Passes are independent, and can run on different threads.</summary>
    /// <param name="skipped">The frames to leave out at the start. That is quick once a pass has been there.</param>
    IFrameReader Read(long skipped = 0);
}
