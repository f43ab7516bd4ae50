using System.Runtime.CompilerServices;
using DataStream.Core.Geometry;

namespace DataStream.Core.Scenes;

// Indices of segments and markers count across the whole scene; -1 means none. A slot is where a frame keeps the
// thing's data: its own index, unless an earlier one has the same id.

internal sealed class Subject
{
    public required uint Id { get; init; }

    public required byte[] Name { get; init; }

    public required int FirstSegment { get; init; }

    public required NameTable SegmentNames { get; init; }

    public required int FirstMarker { get; init; }

    public required NameTable MarkerNames { get; init; }

    public required int Root { get; init; }

    /// <summary>The segments that hang from the root, each after its parent. Those in a cycle are left out.</summary>
    public required int[] TreeOrder { get; init; }

    public int Slot { get; set; }

    public bool HasStaticPose { get; set; }

    public bool HasScale { get; set; }
}

internal sealed class Segment(Subject subject, uint id, byte[] name)
{
    public Subject Subject { get; } = subject;

    public uint Id { get; } = id;

    public byte[] Name { get; } = name;

    /// <summary>Its subject's first segment with the same id, whose parent the API gives as this one's.</summary>
    public int FirstWithId { get; set; }

    public int Parent { get; set; } = -1;

    /// <summary>Whether it names a parent that the subject does not have.</summary>
    public bool IsOrphan { get; set; }

    public int[] Children { get; set; } = [];

    public StrongBox<Pose>? StaticPose { get; set; }

    public Vec3? Scale { get; set; }
}

internal sealed record Marker(Subject Subject, uint Id, byte[] Name, int Segment);
