using System.CommandLine;
using DataStream.Formats.C3d;
using DataStream.Formats.Csv;
using DataStream.Formats.Export;

namespace DataStream.Cli.Export;

/// <summary>Chooses the exporter for an output's name.</summary>
internal static class ExportFormats
{
    /// <summary>The options that belong to one format.</summary>
    public static IEnumerable<Option> Options => [];

    public static string? ErrorIn(string output) => Syntax.HasExtension(output, ".csv", ".c3d")
        ? null
        : $"OUT must end in .csv or .c3d, which chooses the format; '{output}' does not.";

    /// <param name="create">Gives the output for "", and otherwise a file with that suffix before its extension.</param>
    public static IExporter Start(ParseResult parsed, string output, Survey survey, Func<string, Stream> create) =>
        Syntax.HasExtension(output, ".c3d") ? new C3dExporter(survey, create("")) : new CsvExporter(survey, create);
}
