using System.Text.RegularExpressions;

namespace DataStream.Tests.Bindings;

/// <summary>Holds the installed files to what MATLAB takes, where Octave would take more.</summary>
internal sealed partial class MatlabSourceTests
{
    // All are in the tables of MathWorks' page "Pass Arguments to Shared C Library Functions"; long long is not.
    private const string Scalar = "(unsigned (char|int)|int|double)";
    private const string Parameter = $@"({Scalar}\*?|void\*) \w+";

    private static string Header => File.ReadAllText(Path.Combine(MatlabTests.Classes, "ViconDataStreamSDK_MATLAB.h"));

    private static string[] Declarations =>
        Regex.Replace(Header, @"(?s)/\*.*?\*/", "").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [Test]
    public void TheHeaderHoldsOnlyFunctionsOfScalarsAndPlainPointers() => Assert.That(
        Declarations, Is.Not.Empty.And.All.Match($@"^(void\*?|{Scalar}) \w+\((void|{Parameter}(, {Parameter})*)\);$"));

    [Test]
    public void TheHeaderDeclaresEveryExportButTheCallbackCompatibly()
    {
        string[] symbols = [.. Declarations.Select(line => line.Split('(')[0].Split(' ')[^1])];
        IEnumerable<string> exports = File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
            .Select(line => line.Split(' ')).Where(words => words[0] == "symbol").Select(words => words[1]);
        Assert.That(symbols.Append("Client_SetFrameCallback"), Is.EquivalentTo(exports));

        new Command(
            "c++", "-std=c++17", "-fsyntax-only", "-Wall", "-Wextra", "-Werror", $"-I{Install.Include}",
            $"-I{MatlabTests.Classes}", $"-DFUNCTIONS={string.Join(' ', symbols.Select(symbol => $"F({symbol})"))}",
            Repository.PathOf("tests/bindings/matlab/prototypes.cpp")).Run().Succeeded();
    }

    [Test]
    public void TheClassesUseNothingThatOnlyOctaveHas()
    {
        string[] files =
        [
            .. Directory.GetFiles(MatlabTests.Classes, "*.m"),
            .. Directory.GetFiles(Path.Combine(MatlabTests.Classes, "private"), "*.m"),
            Repository.PathOf("docs/examples/poses.m"),
        ];
        Assert.That(files, Has.Length.GreaterThan(20));
        Assert.That(
            files.SelectMany(File.ReadLines).Where(line => OctaveOnly().IsMatch(TextOrComment().Replace(line, "0"))),
            Is.Empty);
    }

    // A quote after a name or a closing bracket is a transpose.
    [GeneratedRegex(@"(?<![\w)\]}'])'([^']|'')*'|%.*")]
    private static partial Regex TextOrComment();

    // What Octave's own warning misses: its comments, strings and keywords, indexing a result, and common functions.
    [GeneratedRegex("""
        [#"!]|\b__|[)\]][({]
        |\b(end(if|for|while|function|switch|methods|properties|classdef|_try_catch)|unwind_protect
        |do|until|printf|puts|rows|columns|numfields|print_usage|nthargout|ifelse|merge|postpad|prepad|stdout|stderr)\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OctaveOnly();
}
