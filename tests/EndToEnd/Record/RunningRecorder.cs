using System.Diagnostics;
using DataStream.Formats.Mcap;

namespace DataStream.Tests.Record;

/// <summary>A <c>vds record</c> with no duration.</summary>
internal sealed class RunningRecorder(string host, string path) : IDisposable
{
    // A test run in the background of a script inherits an ignored SIGINT.
    private readonly Process _process =
        new Command("env", "--default-signal=INT,HUP", Install.Vds, "record", host, path).Start();

    /// <summary>The frame ids in a recording, which may still be growing.</summary>
    public static List<uint> Ids(string path, out string[] warnings)
    {
        using var file = new McapFile(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var reader = new RecordingReader(file);
        List<uint> ids = [];
        while (reader.Next() is { } frame)
            ids.Add(frame.Id);
        warnings = [.. reader.Warnings];
        return ids;
    }

    /// <summary>Waits until the frames that have reached the file are enough.</summary>
    public void Await(Func<List<uint>, bool> isEnough)
    {
        for (var watch = Stopwatch.StartNew(); watch.Elapsed.TotalMinutes < 1 && !_process.HasExited; Thread.Sleep(50))
        {
            try
            {
                if (isEnough(Ids(path, out _)))
                    return;
            }
            catch (Exception error) when (error is IOException or InvalidDataException)
            {
                // The first frame is not there yet.
            }
        }
        Assert.Fail($"The frames did not come: {Stop("KILL")}");
    }

    public Outcome Stop(string signal)
    {
        new Command("sh", "-c", $"kill -{signal} {_process.Id}").Run();
        Assert.That(_process.WaitForExit(TimeSpan.FromMinutes(1)));
        return new Outcome(_process.ExitCode, _process.StandardOutput.ReadToEnd(), _process.StandardError.ReadToEnd());
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
