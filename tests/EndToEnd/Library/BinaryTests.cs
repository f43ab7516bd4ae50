using System.Text.RegularExpressions;

namespace DataStream.Tests.Library;

internal sealed partial class BinaryTests
{
    [Test]
    public void ExportsWhatTheHeaderDeclaresAndNothingElse()
    {
        IEnumerable<string> declared = File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
            .Where(line => line.StartsWith("symbol ", StringComparison.Ordinal)).Select(LastWord);
        IEnumerable<string> exported = new Command("nm", "--dynamic", "--defined-only", Install.Library)
            .Run().Succeeded().Trim().Split('\n').Select(LastWord);

        Assert.That(exported, Is.EquivalentTo(declared));
    }

    [Test]
    public void HasASonameCannotBeUnloadedAndNeedsOnlyGlibc()
    {
        string dynamic = new Command("readelf", "--dynamic", Install.Library).Run().Succeeded();

        Assert.That(dynamic, Does.Contain("[libViconDataStreamSDK.so.1]").And.Contain("NODELETE"));
        Assert.That(Needed().Matches(dynamic).Select(match => match.Groups[1].Value),
            Is.Not.Empty.And.All.Match(@"^(lib(c|m|dl|rt|pthread)\.so|ld-linux)"));
    }

    [Test]
    public void TheManualsBuildLineWorksInAFolderOfTheSdksFiles()
    {
        using var scratch = new Scratch();
        using var server = new ServedScene("--step", "--rate", "20");
        new Command("cp", "-a", Install.Include + "/.", Install.Lib + "/.", scratch.Folder).Run().Succeeded();
        File.WriteAllText(scratch.PathOf("test.cpp"),
            File.ReadAllText(Repository.PathOf("docs/examples/poses.cpp")).Replace("DataStreamClient.h", "Client.h"));
        new Command("g++", "test.cpp", "-L.", "-lViconDataStreamSDK_CPP", "-lDebugServices")
        {
            Folder = scratch.Folder,
        }.Run().Succeeded();

        string printed = new Command(scratch.PathOf("a.out"), server.Host)
        {
            Variables = { ["LD_LIBRARY_PATH"] = scratch.Folder },
        }.Run().Succeeded();
        Assert.That(printed, Does.Match(@"\| Walker +-?\d+ +-?\d+ +\d+ mm .*\| Fz.* -\d{3}"));
    }

    private static string LastWord(string line) => line.Split(' ')[^1];

    [GeneratedRegex(@"\(NEEDED\).*\[(.*)\]")]
    private static partial Regex Needed();
}
