using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core;
using DataStream.Exports;

namespace DataStream.Tests.Exports;

internal sealed class LayoutTests
{
    [Test]
    public void EveryStructHasTheSizeAndOffsetsThatClangGivesTheHeader()
    {
        IEnumerable<string> ours = typeof(Handles).Assembly.GetTypes().Concat(typeof(Result).Assembly.GetTypes())
            .Where(type => type.Name.StartsWith("COutput_", StringComparison.Ordinal)).Select(Describe);
        IEnumerable<string> header = File.ReadLines(Repository.PathOf("tests/data/abi.txt"))
            .Where(line => line.StartsWith("struct ", StringComparison.Ordinal));

        Assert.That(ours, Is.Not.Empty.And.EquivalentTo(header));
    }

    private static string Describe(Type type) => $"struct {type.Name} {RuntimeHelpers.SizeOf(type.TypeHandle)} "
        + string.Join(' ', type.GetFields(BindingFlags.Instance | BindingFlags.Public)
            .Select(field => $"{field.Name}@{Marshal.OffsetOf(type, field.Name)}"));
}
