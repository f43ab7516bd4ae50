using DataStream.Core.Geometry;

namespace DataStream.Core.Scenes;

// Indices of segments and markers count across the whole scene; -1 means none. A slot is where a frame keeps the
// thing's data: its own index, unless an earlier one has the same id. Only SubjectSet sets any of this.

internal sealed class Subject : INamed
{
    public NameTable SegmentNames;
    public NameTable MarkerNames;

    public uint Id { get; set; }

    public Rows<byte> Name { get; set; }

    public int FirstSegment { get; set; }

    public int FirstMarker { get; set; }

    public int Root { get; set; }

    /// <summary>The segments that hang from the root, each after its parent. Those in a cycle are left out.</summary>
    public Rows<int> TreeOrder { get; set; }

    public int Slot { get; set; }

    public bool HasStaticPose { get; set; }

    public bool HasScale { get; set; }
}

internal sealed class Segment : INamed
{
    /// <summary>A field, so that getters read it in place.</summary>
    public Pose StaticPose;

    public Subject Subject { get; set; } = null!;

    public uint Id { get; set; }

    public Rows<byte> Name { get; set; }

    /// <summary>As the wire has it.</summary>
    public uint ParentId { get; set; }

    /// <summary>Its subject's first segment with the same id, whose parent the API gives as this one's.</summary>
    public int FirstWithId { get; set; }

    public int Parent { get; set; }

    /// <summary>Whether it names a parent that the subject does not have.</summary>
    public bool IsOrphan => Parent < 0 && ParentId != 0;

    public Rows<int> Children { get; set; }

    public bool HasStaticPose { get; set; }

    public Vec3? Scale { get; set; }
}

internal sealed class Marker : INamed
{
    public Subject Subject { get; set; } = null!;

    public uint Id { get; set; }

    public Rows<byte> Name { get; set; }

    public int Segment { get; set; }
}
