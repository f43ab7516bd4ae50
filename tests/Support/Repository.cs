using System.Reflection;

namespace DataStream.Tests.Support;

internal static class Repository
{
    private static readonly string Root = typeof(Repository).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);
}
