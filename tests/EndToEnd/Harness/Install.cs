namespace DataStream.Tests;

/// <summary>The installed product under test: VDS_PREFIX, or what build/build.sh installed.</summary>
internal static class Install
{
    public static string Prefix { get; } =
        Environment.GetEnvironmentVariable("VDS_PREFIX") ?? Repository.PathOf(".out/install");

    public static string Vds => Path.Combine(Prefix, "bin", "vds");

    public static string Include => Path.Combine(Prefix, "include");

    public static string Lib => Path.Combine(Prefix, "lib");

    public static string Library => Path.Combine(Lib, "libViconDataStreamSDK.so");
}
