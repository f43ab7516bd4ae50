using System.Text.Unicode;
using DataStream.Core;
using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>Warns of what a capture can be read with, but probably not as its user expects.</summary>
internal static class C3dDoubts
{
    public static void OfUpAxis(C3dFile file, ServerOrientation guess)
    {
        const string Flag = C3dOptions.UpAxisFlag;
        if (guess == ServerOrientation.YUp && file.Options.UpAxis == ServerOrientation.Unknown)
        {
            file.Warn($"Y seems to be up, but the file's axes are kept and clients are told that Z is; {Flag} y stands "
                + $"it upright, and {Flag} z says that it is already");
        }
        if (guess == ServerOrientation.ZUp && file.Options.UpAxis == ServerOrientation.YUp)
            file.Warn($"{Flag} y stands the force plates on their edges: Z seems to be up");
    }

    /// <summary>Reads only as far as the first marker that is seen.</summary>
    public static void OfMarkers(C3dFile file, int[] points)
    {
        if (points.Length == 0)
            return;
        var frame = new C3dFrame(file);
        bool anyValid = false;
        for (long index = 0; index < file.FrameCount; index++)
        {
            frame.Load(index);
            foreach (int point in points)
            {
                if (frame.Point(point) is not Vec3 position)
                    continue;
                if (position != default)
                    return;
                anyValid = true;
            }
        }
        file.Warn(anyValid
            ? "every marker is invalid or at the origin, in every frame"
            : "every marker is invalid in every frame, so all are occluded");
    }

    public static void OfRotations(C3dFile file)
    {
        if (file.Layout.RotationCount == 0)
            return;
        IEnumerable<int> all = Enumerable.Range(0, file.Layout.RotationCount);
        HashSet<int> bent = [.. file.Probe().SelectMany(frame => all.Where(frame.HasBentRotation))];
        if (bent.Count > 0)
        {
            file.Warn($"{bent.Count} segments, such as '{Names.Readable(file.RotationLabels[bent.Min()])}', have "
                + "matrices that are not rigid poses, and are occluded where they do");
        }
    }

    /// <param name="names">All that clients and exports are given.</param>
    public static void OfText(C3dFile file, IEnumerable<string> names)
    {
        const string Flag = C3dOptions.CodePageFlag;
        bool IsGarbled(byte[] name) =>
            file.Options.CodePage is null ? !Utf8.IsValid(name) : name.AsSpan().IndexOf("\uFFFD"u8) >= 0;
        if (names.FirstOrDefault(name => IsGarbled(Names.Bytes(name))) is not { } example)
            return;
        string shown = string.Concat(Names.Readable(example).Select(c => char.IsControl(c) ? '?' : c));
        file.Warn(file.Options.CodePage is { } given
            ? $"labels such as '{shown}' are not {given.WebName}, and have lost characters; try another {Flag}"
            : $"labels such as '{shown}' are not UTF-8, and may be garbled; name their encoding with {Flag}, such as "
                + "1252 (Western), 1251 (Cyrillic), 932 (Japanese) or 936 (Chinese)");
    }
}
