using DataStream.Core.Frames;

namespace DataStream.Formats;

/// <summary>One pass through the frames of a file.</summary>
internal interface IFrameReader
{
    /// <summary>From 0 to 1.</summary>
    double Progress { get; }

    /// <summary>What was skipped or assumed, for the user; complete when the pass is.</summary>
    IEnumerable<string> Warnings { get; }

    /// <summary>The next frame, valid until the next call; null after the last.</summary>
    /// <exception cref="InvalidDataException">The file is refused, or has no frame at all.</exception>
    Frame? Next();
}
