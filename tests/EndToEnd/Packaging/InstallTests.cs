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
    public void TheVendorsIdiomsCompileOnAFlatCopyOfTheHeaders([Values("g++", "clang++")] string compiler)
    {
        Run("mkdir", "-p", "flat");
        Run("cp", [.. Directory.GetFiles(Install.Include, "*.h"), "flat"]);
        Run(compiler, "-std=c++11", "-Wall", "-Wextra", "-Werror", "-pedantic", "-Iflat",
            Repository.PathOf("tests/native/vendor_idioms.cpp"), "-o", "idioms", Install.Library);

        Assert.That(Run("env", "LD_LIBRARY_PATH=moved/lib", "./idioms"), Is.EqualTo("passed\n"));
    }

    [TestCase("libViconDataStreamSDK_CPP.so", "-lViconDataStreamSDK_CPP", "-lDebugServices")]
    [TestCase("libViconDataStreamSDK.so.1", "-lViconDataStreamSDK")]
    public void OneFileBesideAProgramIsEnough(string file, params string[] libraries)
    {
        string folder = Directory.CreateDirectory(Outside.PathOf($"with-{file}")).FullName;
        Run("cc", ["consumer/pose.c", "-Imoved/include", "-Lmoved/lib", "-Wl,--no-as-needed,-rpath,$ORIGIN",
            .. libraries, "-o", $"{folder}/pose"]);
        Run("cp", $"moved/lib/{file}", folder);

        AssertReadsAPose($"{folder}/pose");
    }

    [Test]
    public void TheManualsEditServesAProjectThatListedTheVendorsSources()
    {
        Run("cp", "-r", "consumer", "listed");
        File.WriteAllText(Outside.PathOf("listed/CMakeLists.txt"), $"""
            cmake_minimum_required(VERSION 3.16)
            project(bridge CXX)
            {MovingPage.CMakeWith("INTERFACE")}
            add_executable(app pose.cpp)
            target_link_libraries(app vicon_sdk)
            install(TARGETS vicon_sdk app)
            {MovingPage.CMakeWith("INSTALL_RPATH")}
            """);
        Run("cmake", "-S", "listed", "-B", "listed/build", $"-DCMAKE_PREFIX_PATH={Outside.PathOf("moved")}");
        Run("cmake", "--build", "listed/build");
        Run("cmake", "--install", "listed/build", "--prefix", "bridge");

        AssertReadsAPose("bridge/bin/app");
    }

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
