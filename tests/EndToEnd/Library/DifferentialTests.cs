using System.IO.Compression;
using System.Text.RegularExpressions;
using DataStream.Core.Frames;

namespace DataStream.Tests.Library;

/// <summary>Checks the differential command itself, with no other SDK at hand.</summary>
internal sealed partial class DifferentialTests
{
    [Test]
    public void TheLibraryReadsEveryStreamAndAgreesWithItself() => Assert.That(
        Compare(Install.Prefix, "--streams", "100").Succeeded(),
        Is.EqualTo("100 streams: 100 alike, 0 differ by a rule, 0 unexplained\n"));

    [Test]
    public void APlantedDifferenceIsFoundShrunkAndSaved()
    {
        using var peer = new Scratch();
        string saved = peer.PathOf("saved");
        Directory.CreateSymbolicLink(peer.PathOf("lib"), Install.Lib);
        Directory.CreateDirectory(peer.PathOf("include"));
        File.WriteAllText(peer.PathOf("include/DataStreamClient.h"), $"""
            #include "{Install.Include}/DataStreamClient.h"
            #define GetUnlabeledMarkerCount() GetLabeledMarkerCount()

            """);

        Outcome outcome = Compare(peer.Folder, "--streams", "5", "--output", saved);

        Assert.That(outcome.ExitCode, Is.EqualTo(1), outcome.Errors);
        Assert.That(outcome.Output, Does.Contain("UNEXPLAINED GetUnlabeledMarkerCount")
            .And.Match(@"\npacket 1\n  (un)?labeled markers .*\nsaved as "));
        string file = Directory.GetFiles(saved, "*.gz")[0];
        using var stream = new GZipStream(File.OpenRead(file), CompressionMode.Decompress);
        var packet = new MemoryStream();
        stream.CopyTo(packet);
        Frame frame = new Decoding().Feed(packet.ToArray())!;
        Assert.That(frame.LabeledMarkers.Count + frame.UnlabeledMarkers.Count, Is.EqualTo(1));
    }

    [Test]
    public void EveryRuleHasItsRowInTheDocs()
    {
        string docs = File.ReadAllText(Repository.PathOf("docs/moving.md"));
        string[] rules = [.. RuleName().Matches(File.ReadAllText(Repository.PathOf("tests/differential/rules.py")))
            .Select(rule => rule.Groups[1].Value)];

        Assert.That(rules, Is.Not.Empty);
        Assert.That(rules.Where(rule => !docs.Contains($"\n| {rule} |", StringComparison.Ordinal)), Is.Empty);
    }

    [GeneratedRegex("""@rule\("(.+)"\)""")]
    private static partial Regex RuleName();

    private static Outcome Compare(string peer, params string[] options) => new Command("python3",
        ["-B", Repository.PathOf("tests/differential/differential.py"), Install.Prefix, peer, .. options]).Run();
}
