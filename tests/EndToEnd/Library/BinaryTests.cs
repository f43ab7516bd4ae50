using System.Text.RegularExpressions;

namespace DataStream.Tests.Library;

internal sealed partial class BinaryTests
{
    private const string Main = "libViconDataStreamSDK.so.1", Cpp = "libViconDataStreamSDK_CPP.so";

    [Test]
    public void ExportsWhatTheHeaderDeclaresAndNothingElse([Values(Main, Cpp)] string name)
    {
        IEnumerable<string> declared = File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
            .Where(line => line.StartsWith("symbol ", StringComparison.Ordinal)).Select(LastWord);
        IEnumerable<string> exported = new Command("nm", "--dynamic", "--defined-only", $"{Install.Lib}/{name}")
            .Run().Succeeded().Trim().Split('\n').Select(LastWord);

        Assert.That(exported, Is.EquivalentTo(declared));
    }

    [Test]
    public void HasASonameCannotBeUnloadedAndNeedsOnlyGlibc([Values(Main, Cpp)] string name)
    {
        string dynamic = new Command("readelf", "--dynamic", $"{Install.Lib}/{name}").Run().Succeeded();

        Assert.That(dynamic, Does.Contain($"soname: [{name}]").And.Contain("NODELETE"));
        Assert.That(Needed().Matches(dynamic).Select(match => match.Groups[1].Value),
            Is.Not.Empty.And.All.Match(@"^(lib(c|m|dl|rt|pthread)\.so|ld-linux)"));
    }

    [TestCase(Main, Cpp)]
    [TestCase(Cpp, Main)]
    [TestCase("compat/1.12/" + Cpp, Cpp)]
    public void TwoNamesInOneProcessAreOneLibrary(string first, string second) => NativeCallTests.Passes(
        NativeProgram.Build("tests/native/two_names.c", "-ldl"), $"{Install.Lib}/{first}", $"{Install.Lib}/{second}");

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
