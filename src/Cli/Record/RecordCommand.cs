using System.CommandLine;
using DataStream.Cli.Live;
using DataStream.Core.Clients;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Formats;
using DataStream.Formats.Mcap;

namespace DataStream.Cli.Record;

internal sealed class RecordCommand : VdsCommand
{
    private const int PollMilliseconds = 50;

    private readonly Argument<string> _host = Syntax.Host();
    private readonly Argument<string> _file = Syntax.Path("FILE", "The recording to write: NAME.mcap.");
    private readonly Option<bool> _force = Syntax.Force();

    private readonly Option<double?> _duration = new("--duration")
    {
        Description = "Stop this many seconds after the first frame. Without it, Ctrl-C stops.",
        HelpName = "S",
        CustomParser = result =>
            Syntax.ParseNumber(result, double.Epsilon, double.MaxValue, "a number of seconds above 0, such as 2.5"),
    };

    private readonly Option<bool> _compress = Syntax.Flag("--compress", "Compress it with zstd.");
    private readonly Option<DataKinds?> _data = RecordedKinds.Option();
    private readonly Option<bool> _video = Syntax.Flag("--video", "Also record video, which can be very large.");

    private readonly Option<bool> _greyscale =
        Syntax.Flag("--greyscale", "Also record greyscale blobs, which can be very large.");

    public RecordCommand() : base("record", "Save a live stream, to replay or export later.")
    {
        Add(_host.Checked(host => host.Contains(';')
            ? "A recording follows one route to the server: give one host, without ';'."
            : null));
        Add(_file.Checked(path => Syntax.HasExtension(path, ".c3d", ".csv")
            ? $"A recording is an MCAP file. Record to NAME.mcap, then make '{path}' from it with 'vds export'."
            : null));
        Add(_duration);
        Add(_compress);
        Add(_data);
        Add(_video);
        Add(_greyscale);
        Add(_force);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds record vicon-pc walk.mcap", "Record until Ctrl-C."),
        ("vds record localhost:8801 walk.mcap --duration 10", "Record ten seconds."),
        ("vds record vicon-pc day.mcap --data segments --compress", "Record only poses, in little room."),
        ("vds record vicon-pc all.mcap --video --greyscale", "Record the cameras' images too."),
    ];

    protected override async Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        (string host, string path) = (parsed.GetRequiredValue(_host), parsed.GetRequiredValue(_file));
        bool force = parsed.GetValue(_force);
        OutputFile.SurviveSizeLimit();
        CheckWritable(path, force);

        var writer = new RecordingWriter(() => Create(path, force), host, parsed.GetValue(_compress));
        var session = new RecordSession(writer, parsed.GetValue(_duration));
        DataKinds kinds = (parsed.GetValue(_data) ?? RecordedKinds.Usual) | DataKinds.Debug
            | (parsed.GetValue(_video) ? DataKinds.Video : 0)
            | (parsed.GetValue(_greyscale) ? DataKinds.Greyscale : 0);
        string? refusal = await Record(session, host, path, kinds, stop);
        if (refusal is not null && !session.Traffic.HasPackets)
            throw ClientSteps.CannotConnect(refusal);

        bool isUnreadable = session.Frames == 0 && (refusal is not null || session.Traffic.Description is not null
            || session.LastLoss?.Kind == EndKind.Malformed);
        if (isUnreadable)
        {
            // These bytes are the report that can mend it, but no reason to lose a recording that is there.
            (path, force) = (UnusedName(path), false);
            writer.Start();
        }
        Finish(writer, path);
        string? cause = refusal ?? session.LastLoss?.Reason;
        if (isUnreadable)
        {
            throw new CommandException(ExitCode.Network, $"{cause ?? $"{host} sent {session.Traffic.Description}"}. "
                + $"No frame could be read, but {path} holds the bytes that came: please send it to us with a bug "
                + "report, and the name and version of the Vicon software");
        }
        if (session.Frames == 0)
        {
            throw new CommandException(ExitCode.Network, cause is null
                ? $"{host} sent no frame, so {path} was not written. Is the system live?"
                : $"{cause}. No frame came, so {path} was not written");
        }
        Terminal.Status($"{path}: {session.Summary}");
        return ExitCode.Success;
    }

    /// <summary>Null, or why it could not connect.</summary>
    private static async Task<string?> Record(
        RecordSession session, string host, string path, DataKinds kinds, CancellationToken stop)
    {
        using var client = new Client(observer: session);
        client.SetAutoReconnect(true);
        if (!await client.TryConnect(host, stop))
        {
            client.RefuseFile(host, "The host comes first: vds record HOST FILE.");
            return client.LastError;
        }
        Terminal.Status($"recording {host} to {path}");
        do
        {
            // Again and again, because a server that comes back may offer other data.
            client.Subscribe(kinds, needsGlobalPoses: false);
            session.Offered = client.Offered ?? session.Offered;
            session.Report();
        }
        while (!session.IsOver && !stop.WaitHandle.WaitOne(PollMilliseconds));
        session.Stop();
        return null;
    }

    private static void Finish(RecordingWriter writer, string path)
    {
        try
        {
            writer.Finish();
        }
        catch (Exception error) when (FileErrors.IsWriteFailure(error))
        {
            throw OutputFile.Failure(path, error, writer.BytesWritten > 0 ? ". What came before is readable" : "");
        }
    }

    private static string UnusedName(string path) => Enumerable.Range(1, int.MaxValue - 1)
        .Select(number => Path.ChangeExtension(path, $"unread{number}.mcap")).Prepend(path)
        .First(name => !Path.Exists(name));

    // The file is made only when there is a frame for it, which may be long after the user has walked away.
    private static void CheckWritable(string path, bool force)
    {
        OutputFile.RefuseExisting(path, force);
        try
        {
            var file = new FileInfo(OutputFile.Resolve(path));
            if (!file.Exists)
            {
                file.Open(FileMode.CreateNew, FileAccess.Write).Dispose();
                file.Delete();
            }
            else if (file.Length > 0)
            {
                file.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            }
        }
        catch (Exception error) when (FileErrors.IsWriteFailure(error))
        {
            throw OutputFile.Failure(path, error);
        }
    }

    private static FileStream Create(string path, bool force)
    {
        // Deleting leaves the old content to whoever has it open. A device or a pipe has no length, and must stay.
        if (force && new FileInfo(OutputFile.Resolve(path)) is { Exists: true, Length: > 0 } old)
            old.Delete();
        return new FileStream(path, force ? FileMode.Create : FileMode.CreateNew, FileAccess.Write, FileShare.Read);
    }
}
