using System.Text.RegularExpressions;

namespace DataStream.Formats.C3d;

/// <summary>A subject's segment. The first is the root, whose parent is −1.</summary>
/// <param name="Rotation">Its place among the file's rotations; null for the root that is fitted to markers.</param>
internal readonly record struct C3dSegment(byte[] Name, int Parent, int? Rotation);

/// <summary>
/// Arranges a subject's rotations as a tree. The file states none, so limbs are known by the names that markerless
/// systems give them, and any other segment hangs from the root.
/// </summary>
internal static partial class C3dSkeleton
{
    private static readonly Dictionary<string, string> Parents = new()
    {
        ["thigh"] = "pelvis",
        ["shank"] = "thigh",
        ["foot"] = "shank",
        ["toes"] = "foot",
        ["torso"] = "pelvis",
        ["neck"] = "torso",
        ["head"] = "neck",
        ["clavicle"] = "torso",
        ["uarm"] = "clavicle",
        ["larm"] = "uarm",
        ["hand"] = "larm",
    };

    /// <param name="fittedRoot">The name of the root if the subject has markers; otherwise null.</param>
    public static C3dSegment[] Of(string? fittedRoot, C3dLabel[] rotations)
    {
        if (fittedRoot is not null && rotations.Length == 0)
            return [new C3dSegment(Names.Bytes(fittedRoot), -1, null)];
        (string Label, int? Rotation)[] all = [.. rotations.Select(each => (each.Label, (int?)each.Index))];
        if (fittedRoot is not null)
            all = [(fittedRoot, null), .. all];
        byte[][] names = Names.Unique([.. all.Select(each => each.Label)], i => $"Segment{all[i].Rotation + 1}");

        Dictionary<(string Side, string Part), int> earlier = [];
        var segments = new C3dSegment[all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            GroupCollection name = Limb().Match(all[i].Label.ToLowerInvariant()).Groups;
            (string side, string part) = (name[1].Value, name[2].Value);
            segments[i] = new C3dSegment(names[i], i == 0 ? -1 : NearestAncestor(side, part, earlier), all[i].Rotation);
            earlier.TryAdd((side, part), i);
        }
        return segments;
    }

    private static int NearestAncestor(string side, string part, Dictionary<(string, string), int> earlier)
    {
        while (Parents.TryGetValue(part, out part!))
        {
            if (earlier.TryGetValue((side, part), out int index) || earlier.TryGetValue(("", part), out index))
                return index;
        }
        return 0;
    }

    [GeneratedRegex("^([lr]_)?([a-z]+)(?:_4x4)?$")]
    private static partial Regex Limb();
}
