using DataStream.Server;
using DataStream.Server.BuiltIn;

namespace DataStream.Tests.Watch;

/// <summary>Forty bodies on a terminal of twelve lines, which has room for seven under their headings.</summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class WatchKeyTests : IDisposable
{
    private const string Leave = "\e[?1049l";

    private readonly StreamServer _server = new(new RigidBodyScene([.. Enumerable.Range(1, 40).Select(i => $"B{i}")]));

    public void Dispose() => _server.Dispose();

    [Test]
    public void KeysScrollUnderTheHeadings()
    {
        using RunningProgram shell = OnATerminal("watch");
        shell.NextLine("0 lines above, 34 below");
        foreach ((string keys, int above, int first) in new[]
        {
            ("\e[6~", 7, 7), ("\eOB\e[B", 9, 9), ("\e[A", 8, 8), ("\e[F\e[B", 34, 34), ("\e[5~", 27, 27),
            ("\e[H\e[A\e[B", 1, 1),
        })
        {
            shell.Process.StandardInput.Write(keys);
            shell.NextLine($"{above} lines above, {34 - above} below");
            Assert.That(shell.NextLine(" "), Does.Contain("frame"));
            shell.NextLine("missed");
            Assert.That(shell.NextLine(" "), Does.StartWith("Subject"));
            Assert.That(Enumerable.Range(0, 7).Select(_ => shell.NextLine(" ").Split(' ')[0]),
                Is.EqualTo(Enumerable.Range(first, 7).Select(i => $"B{i}")));
        }
    }

    [Test]
    public void QuittingRestoresTheTerminal([Values((int)'q', 0x03, 0x1c)] int key)
    {
        using RunningProgram shell = OnATerminal("watch; echo \"code $?\"; compare");
        shell.NextLine("q quits");
        shell.Process.StandardInput.Write((char)key);
        Assert.That(shell.End().Succeeded(), Does.Contain(Leave).And.Contain("code 0").And.Contain("restored"));
    }

    [Test]
    public void CtrlZLendsTheTerminalBack()
    {
        using RunningProgram shell = OnATerminal("watch; compare; fg; echo \"code $?\"; compare");
        shell.NextLine("q quits");
        shell.Process.StandardInput.Write('\x1a');
        Assert.That(shell.NextLine("terminal "), Does.Contain(Leave).And.Contain("restored"));

        shell.NextLine("\e[?1049h");
        shell.Process.StandardInput.Write('q');
        Assert.That(shell.End().Succeeded(), Does.Contain("code 0").And.Contain("restored"));
    }

    [TestCase("yes q | watch")]
    [TestCase("watch & wait")]
    public void WithoutTheKeyboardItOnlyDraws(string line)
    {
        using RunningProgram shell = OnATerminal(line);
        for (int table = 0; table < 3; table++)
            Assert.That(shell.NextLine("more lines"), Does.Contain("34 more lines need a taller window"));
    }

    /// <summary>Runs a line in a shell with job control that, unlike bash, never mends the terminal itself.</summary>
    private RunningProgram OnATerminal(string line) => new(new Command("script", "-qec", $$"""
        set -m; stty rows 12 cols 100; before=$(stty -g)
        watch() { env --default-signal=INT,QUIT,TSTP "$VDS" watch {{_server.EndPoint}}; }
        compare() { [ "$(stty -g)" = "$before" ] && echo terminal restored || echo terminal changed; }
        {{line}}
        """, "/dev/null")
    {
        Variables = { ["VDS"] = Install.Vds, ["TERM"] = "xterm", ["NO_COLOR"] = "1", ["SHELL"] = "/bin/sh" },
    });
}
