using DataStream.Core.Frames;
using DataStream.Core.Platform;
using DataStream.Core.Wire;
using DataStream.Formats;

namespace DataStream.Cli;

/// <summary>Goes through a file's frames, with a progress bar.</summary>
/// <param name="stopped">What to say after Ctrl-C, which is a failure: half a job must not pass for done.</param>
internal sealed class FilePass(string path, string stopped, CancellationToken stop)
{
    private const int Width = 40;
    private const double RedrawSeconds = 0.1;

    /// <param name="bar">The part of the bar that this pass fills.</param>
    public void Run(IFrameReader reader, Action<Frame> take, (double From, double To) bar)
    {
        for (double drawAt = 0; Next(reader) is { } frame; take(frame))
        {
            if (stop.IsCancellationRequested)
                throw new CommandException(ExitCode.Failure, stopped);
            if (Clock.System.Now < drawAt)
                continue;
            drawAt = Clock.System.Now + RedrawSeconds;
            double done = double.Lerp(bar.From, bar.To, reader.Progress);
            Terminal.Progress($"[{new string('#', (int)(done * Width)),-Width}] {(int)(100 * done)}%");
        }
    }

    private Frame? Next(IFrameReader reader)
    {
        try
        {
            return reader.Next();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or MalformedPacketException)
        {
            throw new CommandException(ExitCode.File, $"{path}: {error.Message}");
        }
    }
}
