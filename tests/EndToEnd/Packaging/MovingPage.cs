namespace DataStream.Tests.Packaging;

/// <summary>Gives the tests the very lines that docs/moving.md tells users to write.</summary>
internal static class MovingPage
{
    public static string CMakeWith(string word) => File.ReadAllText(Repository.PathOf("docs/moving.md"))
        .Split("```cmake\n").Skip(1).Select(rest => rest.Split("```")[0])
        .Single(block => block.Contains(word, StringComparison.Ordinal));
}
