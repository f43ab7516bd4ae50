using System.Runtime.CompilerServices;
using VerifyTests;

namespace DataStream.Tests.Support;

/// <summary>Compares text with NAME.verified.txt in the Snapshots folder beside the calling test.</summary>
internal static class Snapshot
{
    public static async Task Match(string text, [CallerMemberName] string name = "", [CallerFilePath] string test = "")
    {
        var settings = new VerifySettings();
        settings.DisableDiff();
        // The fixtures of one test share its snapshot.
        settings.DisableRequireUniquePrefix();
        using var verifier = new InnerVerifier(Path.Combine(Path.GetDirectoryName(test)!, "Snapshots"), name, settings);
        await verifier.Verify(text);
    }
}
