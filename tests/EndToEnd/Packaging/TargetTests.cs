namespace DataStream.Tests.Packaging;

/// <summary>The build under Visual Studio and Xcode. Neither is here, so these make their settings.</summary>
internal sealed class TargetTests
{
    [TestCase("--use-current-runtime", "WIN32=1")]
    [TestCase("--arch;x86", "WIN32=1", "CMAKE_VS_PLATFORM_NAME=Win32")]
    [TestCase("--arch;arm64", "WIN32=1", "CMAKE_VS_PLATFORM_NAME=ARM64")]
    [TestCase("--arch;x64", "WIN32=1", "CMAKE_VS_PLATFORM_NAME=x64")]
    [TestCase("--arch;x86", "WIN32=1", "CMAKE_SIZEOF_VOID_P=4")]
    [TestCase("--arch;x64", "APPLE=1", "CMAKE_OSX_ARCHITECTURES=x86_64")]
    [TestCase("Cannot build for the processor 'arm64;x86_64'", "APPLE=1", "CMAKE_OSX_ARCHITECTURES=arm64;x86_64")]
    public void TheProcessorIsTheOneAskedFor(string expected, params string[] settings)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("ask.cmake"), $$"""
            cmake_minimum_required(VERSION 3.16)
            {{string.Concat(settings.Select(setting => $"set({setting.Replace('=', ' ')})\n"))}}
            set(CMAKE_SYSTEM_NAME Other)
            set(CMAKE_HOST_SYSTEM_NAME Other)
            include("{{Repository.PathOf("build/cmake/Target.cmake")}}")
            vds_target_arguments(arguments)
            message("${arguments}")
            """);

        Assert.That(new Command("cmake", "-P", scratch.PathOf("ask.cmake")).Run().Errors, Does.Contain(expected));
    }

    [Test]
    public void XcodesTargetNameDoesNotRenameTheLibrary() => Assert.That(
        new Command("dotnet", "msbuild", Repository.PathOf("native-exports"), "-getProperty:TargetName")
        {
            Variables = { ["TARGETNAME"] = "vds_library" },
        }.Run().Succeeded().Trim(),
        Is.EqualTo("ViconDataStreamSDK"));

    [TestCase("arm64")]
    [TestCase("x86_64")]
    public void AWheelBuiltOnMacOSIsTaggedAsItsLibraryIs(string machine) => Assert.That(
        new Command("python3", "-Bc", "import platform, sys, wheel_backend; sys.platform = 'darwin'; "
            + $"platform.machine = lambda: '{machine}'; print(wheel_backend.platform_of(None))")
        {
            Folder = Repository.PathOf("bindings/python"),
        }.Run().Succeeded().Trim(),
        Is.EqualTo($"macosx_12_0_{machine}"));
}
