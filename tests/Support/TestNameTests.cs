using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace DataStream.Tests.Support;

internal sealed class TestNameTests
{
    // A run with any filter, as that of build/test.sh, leaves such a test out without a word.
    [Test]
    public void NoneHoldsAControlCharacter()
    {
        ITest assembly = TestExecutionContext.CurrentContext.CurrentTest;
        while (assembly.Parent is { } parent)
            assembly = parent;
        string[] names = [.. NamesIn(assembly)];

        Assert.That(names, Has.Length.GreaterThan(10));
        Assert.That(names.Where(name => name.Any(char.IsControl)), Is.Empty);
    }

    private static IEnumerable<string> NamesIn(ITest test) =>
        test.IsSuite ? test.Tests.SelectMany(NamesIn) : [test.FullName];
}
