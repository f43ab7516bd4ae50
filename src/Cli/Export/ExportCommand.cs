using System.CommandLine;
using DataStream.Core.Frames;
using DataStream.Core.Platform;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Csv;
using DataStream.Formats.Export;

namespace DataStream.Cli.Export;

internal sealed class ExportCommand : VdsCommand
{
    /// <summary>The part of the progress bar that the first pass takes, roughly.</summary>
    private const double SurveyShare = 0.2;

    private readonly Argument<string> _file = Syntax.Path("FILE", "A recording or a C3D capture.");
    private readonly Argument<string> _output = Syntax.Path("OUT", "NAME.csv or NAME.c3d.");
    private readonly Option<bool> _force = Syntax.Force();

    public ExportCommand() : base("export", "Convert a recording or a C3D capture to CSV or C3D.")
    {
        Add(_file);
        Add(_output.Checked(ExportFormats.ErrorIn));
        Add(_force);
        AddAll([.. ExportFormats.Options, .. SourceFile.Options]);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds export walk.mcap walk.csv", "Make tables of the frames and of the analog data."),
        ("vds export walk.mcap walk.c3d", "Make a C3D file of markers, analog channels and force plates."),
        ("vds export walk.c3d walk.csv --force", "Convert a capture, replacing earlier tables."),
    ];

    protected override Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        (string input, string output) = (parsed.GetRequiredValue(_file), parsed.GetRequiredValue(_output));
        OutputFile.SurviveSizeLimit();
        using IFrameFile file = SourceFile.OpenForPasses(input, parsed);
        try
        {
            using var files = new ExportFiles(input, output, parsed.GetValue(_force));
            Stream main = files.Create("");
            var survey = new Survey { Source = file };
            SourceFile.Warn(input, Pass(input, file.Read(), survey.Add, (0, SurveyShare), stop));
            IExporter exporter =
                ExportFormats.Start(parsed, output, survey, suffix => suffix == "" ? main : files.Create(suffix));
            Pass(input, file.Read(), exporter.Write, (SurveyShare, 1), stop);
            exporter.Finish();
            List<string> written = files.Commit();
            SourceFile.Warn(output, exporter.Warnings);
            foreach (string stray in files.Strays(CsvExporter.AnalogSuffix))
                Terminal.Warning($"{stray} is from an earlier export, and does not belong with {output}");
            written.ForEach(path => Terminal.Status($"wrote {path}"));
            return Task.FromResult(ExitCode.Success);
        }
        catch (Exception error) when (error is InvalidDataException or MalformedPacketException)
        {
            throw new CommandException(ExitCode.File, $"{input}: {error.Message}");
        }
        catch (Exception error) when (FileErrors.IsWriteFailure(error))
        {
            throw OutputFile.Failure(output, error);
        }
    }

    /// <returns>The reader's warnings.</returns>
    private static IEnumerable<string> Pass(
        string path, IFrameReader reader, Action<Frame> take, (double From, double To) bar, CancellationToken stop)
    {
        const int Width = 40;
        const double RedrawSeconds = 0.1;
        for (double drawAt = 0; Next(path, reader) is { } frame; take(frame))
        {
            // A script must not take a file that was never made for a success.
            if (stop.IsCancellationRequested)
                throw new CommandException(ExitCode.Failure, "stopped; nothing was written");
            if (Clock.System.Now < drawAt)
                continue;
            drawAt = Clock.System.Now + RedrawSeconds;
            double done = double.Lerp(bar.From, bar.To, reader.Progress);
            Terminal.Progress($"[{new string('#', (int)(done * Width)),-Width}] {(int)(100 * done)}%");
        }
        return reader.Warnings;
    }

    private static Frame? Next(string path, IFrameReader reader)
    {
        try
        {
            return reader.Next();
        }
        catch (IOException error)
        {
            throw new CommandException(ExitCode.File, $"{path}: {error.Message}");
        }
    }
}
