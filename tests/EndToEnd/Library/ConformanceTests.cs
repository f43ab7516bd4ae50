namespace DataStream.Tests.Library;

/// <summary>Holds the install to the vendor's answers, which are recorded in tests/conformance.</summary>
internal sealed class ConformanceTests
{
    [TestCase("4", 13_460)]
    [TestCase("12", 20_593)]
    public void CppGivesTheRecordedAnswers(string level, int answers) => Assert.That(
        Check("tests/conformance/check.py", "--level", level), Does.EndWith($"{answers} of {answers} answers agree\n"));

    [Test]
    public void ABindingGivesTheRecordedAnswers([Values("dotnet", "matlab", "python")] string binding) =>
        Assert.That(Check("tests/bindings/check.py", binding), Does.Match(@"\n[1-9]\d* passed, 0 failed\n$"));

    private static string Check(string script, params string[] arguments) =>
        new Command("python3", ["-B", Repository.PathOf(script), Install.Prefix, .. arguments])
        {
            Timeout = TimeSpan.FromMinutes(10),
        }.Run().Succeeded();
}
