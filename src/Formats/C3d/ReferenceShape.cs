using DataStream.Core.Geometry;

namespace DataStream.Formats.C3d;

/// <summary>
/// A subject's markers in its root segment's axes: as they stand in the first frame that shows the most of them, about
/// their centroid. A marker hidden there is placed from the first frame that shows it and can be fitted.
/// </summary>
internal sealed class ReferenceShape
{
    private readonly C3dSubject _subject;
    private readonly bool[] _everSeen;
    private int _placed;

    private ReferenceShape(C3dSubject subject)
    {
        _subject = subject;
        _everSeen = new bool[subject.Points.Length];
        Points = new Vec3?[subject.Points.Length];
    }

    private delegate bool FrameStep(ReferenceShape shape, ReadOnlySpan<Vec3?> markers);

    /// <summary>Null for a marker that could never be placed.</summary>
    public Vec3?[] Points { get; }

    /// <summary>Reads the file at most twice, and no further than it must.</summary>
    public static ReferenceShape[] Find(C3dFile file, IEnumerable<C3dSubject> subjects)
    {
        ReferenceShape[] shapes = [.. subjects.Select(subject => new ReferenceShape(subject))];
        Scan(file, [.. shapes.Where(shape => shape.Points.Length >= 3)], (shape, markers) => shape.Adopt(markers));
        Scan(file, [.. shapes.Where(shape => shape.CanGrow())], (shape, markers) => shape.Extend(markers));
        return shapes;
    }

    /// <summary>The corners of the box around the shape.</summary>
    public (Vec3 Lower, Vec3 Upper) Bounds()
    {
        Vec3[] placed = [.. Points.OfType<Vec3>().DefaultIfEmpty()];
        return (new Vec3(placed.Min(p => p.X), placed.Min(p => p.Y), placed.Min(p => p.Z)),
            new Vec3(placed.Max(p => p.X), placed.Max(p => p.Y), placed.Max(p => p.Z)));
    }

    // Shows each frame to each shape until the step answers that the shape is finished.
    private static void Scan(C3dFile file, List<ReferenceShape> unfinished, FrameStep step)
    {
        var frame = new C3dFrame(file);
        var room = new Vec3?[file.Layout.PointCount];
        Predicate<ReferenceShape> finishes = shape => step(shape, shape._subject.Read(frame, room));
        for (long index = 0; index < file.FrameCount && unfinished.Count > 0; index++)
        {
            frame.Load(index);
            unfinished.RemoveAll(finishes);
        }
    }

    private bool Adopt(ReadOnlySpan<Vec3?> markers)
    {
        int visible = 0;
        Vec3 sum = default;
        for (int i = 0; i < markers.Length; i++)
        {
            if (markers[i] is Vec3 marker)
                (sum, visible, _everSeen[i]) = (sum + marker, visible + 1, true);
        }
        if (visible > _placed && RigidFit.Of(markers, markers) is not null)
        {
            _placed = visible;
            for (int i = 0; i < markers.Length; i++)
                Points[i] = markers[i] - (sum / visible);
        }
        return _placed == Points.Length;
    }

    private bool Extend(ReadOnlySpan<Vec3?> markers)
    {
        for (int i = 0; i < markers.Length; i++)
        {
            if (Points[i] is not null || markers[i] is null)
                continue;
            if (RigidFit.Of(Points, markers) is not RigidFit fit)
                return false;
            Pose toShape = fit.Pose.Inverse();
            for (; i < markers.Length; i++)
            {
                if (Points[i] is null && markers[i] is Vec3 marker)
                    (Points[i], _placed) = (toShape * marker, _placed + 1);
            }
        }
        return !CanGrow();
    }

    private bool CanGrow() => _placed > 0 && _placed < _everSeen.AsSpan().Count(true);
}
