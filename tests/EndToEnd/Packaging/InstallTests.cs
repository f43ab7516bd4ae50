using System.Xml.Linq;

namespace DataStream.Tests.Packaging;

/// <summary>What <c>cmake --install</c> gives, moved to another place.</summary>
internal sealed class InstallTests : ConsumerFixture
{
    [OneTimeSetUp]
    public void Move() => Run("cp", "-a", Install.Prefix, "moved");

    [Test]
    public void FindPackageWorksFromAFolderWithASpace()
    {
        Run("cp", "-a", "moved", "my sdk");
        Assert.That(Run("python3", Repository.PathOf("tests/consumers/smoke.py"), "my sdk"),
            Does.Contain("C: Walker at").And.Contain("C++: Walker at").And.Contain("Python: Walker at"));
    }

    [TestCase("1.10", true)]
    [TestCase("1.12.0;EXACT", true)]
    [TestCase("1.13", false)]
    [TestCase("2", false)]
    public void FindPackageSeesTheVersionOfTheInterface(string wanted, bool found)
    {
        Outcome outcome = Try("cmake", "-S", "consumer", "-B", "versions", $"-DWANTED={wanted}",
            $"-DCMAKE_PREFIX_PATH={Outside.PathOf("moved")}");

        Assert.That(outcome.ExitCode == 0, Is.EqualTo(found), outcome.Errors);
        Assert.That(outcome.Output + outcome.Errors, Does.Contain(found ? $"Release {Version}" : "version: 1.12.0"));
    }

    [Test]
    public void PkgConfigWorks() => AssertPkgConfigFinds("moved");

    [Test]
    public void EverythingCompiledInHasItsNotice()
    {
        string Notice(string name) => File.ReadAllText(Outside.PathOf($"moved/{Notices}/LICENSE.{name}"));
        IEnumerable<string> packages = Directory
            .GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories)
            .SelectMany(project => XDocument.Load(project).Descendants("PackageReference"))
            .Where(package => package.Attribute("PrivateAssets") is null)
            .Select(package => package.Attribute("Include")!.Value);

        Assert.That(packages, Is.Not.Empty.And.SubsetOf(Notice("packages").Split(' ', ',', '\n')));
        Assert.That(Notice("dotnet"), Does.Contain(".NET Foundation").And.Contain("License notice for"));
        Assert.That(Notice("three.js"), Does.Contain("three.js authors"));
    }
}
