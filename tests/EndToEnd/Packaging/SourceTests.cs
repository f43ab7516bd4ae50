namespace DataStream.Tests.Packaging;

/// <summary>The routes that compile the library from a git repository, here a copy of the working tree.</summary>
internal sealed class SourceTests : ConsumerFixture
{
    private string Url => $"file://{Outside.PathOf("repository")}";

    [OneTimeSetUp]
    public void CommitTheWorkingTree()
    {
        Run("git", "init", "--initial-branch=main", "repository");
        Run("git", "-C", "repository", $"--work-tree={Repository.PathOf(".")}", "add", "--all");
        Run("git", "-C", "repository", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit",
            "--no-gpg-sign", "--message=Test");
    }

    [Test]
    public void PipInstallsFromAGitUrl() => AssertPipInstalls($"git+{Url}");

    [Test]
    public void AddSubdirectoryAndFetchContentBuildOnlyTheLibrary()
    {
        File.AppendAllText(Outside.PathOf("consumer/CMakeLists.txt"), $"""
            add_executable(app pose.cpp)
            target_link_libraries(app ViconDataStreamSDK_CPP)
            install(TARGETS app)
            {MovingPage.CMakeWith("INSTALL_RPATH")}
            """);
        Configure("FetchContent");
        foreach (string route in (string[])["add_subdirectory", "FetchContent"])
        {
            Configure(route);
            Run("rm", "-f", "build/pose_cpp", "build/pose_c");
            Run("cmake", "--build", "build", "--parallel", "4");
            AssertReadsAPose("build/pose_cpp");
            AssertReadsAPose("build/pose_c");
            Run("cmake", "--install", "build", "--prefix", route);
            AssertReadsAPose($"{route}/bin/app");
        }

        Assert.That(Outside.PathOf("build/_deps/vicon-build/bin"), Does.Not.Exist);
        Assert.That(Outside.PathOf("build/_deps/vicon-build/lib/compat"), Does.Not.Exist);
        Assert.That(Run("git", "-C", "build/_deps/vicon-src", "status", "--porcelain", "--ignored"), Is.Empty,
            "The source tree may be read-only.");
    }

    private void Configure(string route) =>
        Run("cmake", "-G", "Ninja", "-S", "consumer", "-B", "build", $"-DROUTE={route}", $"-DREPOSITORY={Url}");
}
