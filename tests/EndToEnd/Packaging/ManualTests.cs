using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace DataStream.Tests.Packaging;

/// <summary>Follows the pages for newcomers as a reader would: saves each program, and runs each command.</summary>
internal sealed partial class ManualTests
{
    private const string Wait = """
        until "$PREFIX/bin/vds" check localhost:8801 --duration 0.1 >/dev/null || (($? == 1)); do sleep 0.1; done
        """;

    [Test]
    public void EverySnippetRunsAndPrintsWhatThePageShows()
    {
        using var scratch = new Scratch();
        string pages = string.Concat(((string[])["first-program.md", "cpp.md"])
            .Select(page => File.ReadAllText(Repository.PathOf($"docs/{page}"))));
        var script = new StringBuilder("""
            set -e
            trap 'kill $(jobs -p)' EXIT
            c++() { command c++ -std=c++11 -Wall -Wextra -Werror "$@"; }
            cc() { command cc -std=c99 -Wall -Wextra -Werror "$@"; }

            """);
        List<string> shown = [];
        foreach (Match block in Block().Matches(pages))
        {
            string code = block.Groups["code"].Value;
            if (block.Groups["language"].Value == "text")
                shown.AddRange(code.Trim().Split('\n'));
            else
                script.AppendLine(Step(block.Groups["language"].Value, block.Groups["file"].Value, code));
        }

        script.Replace("vicon-pc", "localhost:8801").Replace("8801", FreePort());
        string printed = new Command("bash", "-c", $"{script}")
        {
            Folder = Repository.PathOf("."),
            Variables = { ["TMPDIR"] = scratch.Folder },
        }.Run().Succeeded();
        Assert.That(shown, Has.Count.GreaterThan(5));
        Assert.That(shown.Select(WithoutNumbers).Except(printed.Split('\n').Select(WithoutNumbers)), Is.Empty, printed);
    }

    [Test]
    public void EveryLinkLeadsSomewhere()
    {
        string[] pages = [Repository.PathOf("README.md"), .. Directory.GetFiles(Repository.PathOf("docs"), "*.md")];
        IEnumerable<string> broken =
            from page in pages
            from link in Link().Matches(File.ReadAllText(page))
            let file = link.Groups[1].Value is "" ? page : Path.GetFullPath($"{page}/../{link.Groups[1].Value}")
            where !Path.Exists(file) || (link.Groups[2].Success && !Anchors(file).Contains(link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.That(broken, Is.Empty);
    }

    private static string Step(string language, string file, string code)
    {
        if (language != "sh")
        {
            Assert.That(file, Is.Not.Empty, $"The page does not say how to save this:\n{code}");
            return $"cat >{file} <<'END'\n{code}END";
        }
        // The install under test is built already. A busy machine can make `vds check` find gaps, and so give 1.
        return code.Replace("build/build.sh\n", "").Replace("$PWD/.out/install", $"'{Install.Prefix}'")
            .Replace(" && ", "; ").Replace("check vicon-pc", "check vicon-pc || (($? == 1))")
            + (code.Contains(" serve ") ? Wait : "");
    }

    private static string FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return $"{((IPEndPoint)listener.LocalEndpoint).Port}";
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => NotInAnchors().Replace(line.TrimStart('#', ' '), "").Replace(' ', '-').ToLowerInvariant());

    private static string WithoutNumbers(string line) => Number().Replace(line, "#");

    [GeneratedRegex(@"(`(?<file>\w+\.c(pp)?)`:\s+)?```(?<language>\w+)\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"-?\d+(\.\d+)?(e-\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex NotInAnchors();
}
