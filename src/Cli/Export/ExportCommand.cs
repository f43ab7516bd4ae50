using System.CommandLine;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.Csv;
using DataStream.Formats.Export;
using DataStream.Formats.Mcap;

namespace DataStream.Cli.Export;

internal sealed class ExportCommand : VdsCommand
{
    /// <summary>The part of the progress bar that the first pass takes, roughly.</summary>
    private const double SurveyShare = 0.2;

    private readonly Argument<string> _file = Syntax.Path("FILE", "A recording or a C3D capture.");
    private readonly Option<bool> _force = Syntax.Force();

    private readonly Argument<string> _output =
        Syntax.Path("OUT", "NAME.csv, .c3d, .trc, .mot, .glb or .mcap: the extension chooses the format.");

    public ExportCommand() : base("export", "Convert a recording or a C3D capture for other tools, or trim it.")
    {
        Add(_file);
        Add(_output.Checked(ExportFormats.ErrorIn));
        Add(_force);
        AddAll([.. Selection.Options, .. ExportFormats.Options, .. SourceFile.Options]);
    }

    public override IReadOnlyList<(string Line, string Purpose)> Examples { get; } =
    [
        ("vds export walk.mcap walk.csv", "Make tables of the frames and of the analog data."),
        ("vds export walk.mcap walk.c3d", "Make a C3D file of markers, analog channels and force plates."),
        ("vds export walk.c3d walk.mot --force", "Make OpenSim's ground reactions, replacing earlier ones."),
        ("vds export walk.mcap bag.mcap --ros2", "Make a ROS 2 bag."),
        ("vds export day.mcap take.mcap --from 60 --to 75 --subjects Ann", "Trim a recording."),
    ];

    protected override Task<ExitCode> Run(ParseResult parsed, CancellationToken stop)
    {
        (string input, string output) = (parsed.GetRequiredValue(_file), parsed.GetRequiredValue(_output));
        OutputFile.SurviveSizeLimit();
        using IFrameFile file = SourceFile.OpenForPasses(input, parsed);
        if (file is not RecordingFile && ExportFormats.IsRecording(parsed, output))
        {
            throw new CommandException(ExitCode.Usage,
                $"{input} is not a recording, so it cannot be trimmed into one. For a ROS 2 bag, add --ros2");
        }
        SourceFile.RequireUpright(file, input, output);
        var pass = new FilePass(input, "stopped; nothing was written", stop);
        var selection = new Selection(parsed, input);
        try
        {
            using var files = new ExportFiles(input, output, parsed.GetValue(_force));
            Stream main = files.Create("");
            selection.FindStart(file, before => pass.Run(before, _ => { }, (0, SurveyShare / 2)));
            var survey = new Survey { Source = file, Skipped = selection.Skipped, Subjects = selection.Subjects };
            IFrameReader whole = file.Read(selection.Skipped), chosen = selection.Of(whole);
            pass.Run(chosen, survey.Add, (selection.Skipped > 0 ? SurveyShare / 2 : 0, SurveyShare));
            SourceFile.Warn(input, whole.Warnings);
            selection.RequireSubjects(chosen);

            IExporter exporter = ExportFormats.Start(
                parsed, output, survey, whole, suffix => suffix == "" ? main : files.Create(suffix));
            using var disposable = exporter as IDisposable;
            pass.Run(selection.Of(file.Read(selection.Skipped)), exporter.Write, (SurveyShare, 1));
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
}
