using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>The static objects of one type.</summary>
/// <param name="Received">As they came, to notice a change.</param>
/// <param name="Whole">In today's layout, to be read; the same array unless one is older or short.</param>
/// <param name="Notice">Names one that is short.</param>
internal sealed record StaticObjects(byte[] Received, byte[] Whole, string? Notice)
{
    public static readonly StaticObjects None = new([], [], null);

    public long Size => Received.LongLength + (Whole == Received ? 0 : Whole.Length);
}

/// <summary>The bytes that a scene was built from, by type: kept to carry them over and to notice a change.</summary>
internal sealed class SceneObjects(StaticObjects[] byType)
{
    /// <summary>The static types that shape a scene. Not quality or health, which can change in each frame.</summary>
    public static readonly ObjectType[] Types =
    [
        ObjectType.Subject, ObjectType.StaticPoses, ObjectType.Scale,
        ObjectType.Device, ObjectType.DeviceStart, ObjectType.Channel, ObjectType.ChannelUnit, ObjectType.ForcePlate,
        ObjectType.EyeTracker,
        ObjectType.Camera, ObjectType.Sensor, ObjectType.FixedCalibration,
        ObjectType.Stream, ObjectType.Application,
    ];

    /// <summary>The parts of <see cref="Types"/> that each part of a scene is built from.</summary>
    public static readonly Range OfSubjects = ..3, OfDevices = 3..9, OfCameras = 9..12;

    public static readonly SceneObjects None = new([.. Types.Select(_ => StaticObjects.None)]);

    /// <summary>The objects of the type at this index of <see cref="Types"/>.</summary>
    public StaticObjects this[int index] => byType[index];

    public long Size => byType.Sum(objects => objects.Size);

    /// <summary>Whether both have the very same objects for these types.</summary>
    public bool Shares(Range types, SceneObjects other) =>
        Enumerable.Range(0, Types.Length).Take(types).All(index => ReferenceEquals(byType[index], other[index]));

    public static int IndexOf(ObjectType type)
    {
        for (int i = 0; i < Types.Length; i++)
        {
            if (Types[i] == type)
                return i;
        }
        return -1;
    }

    public ObjectList Of(ObjectType type) => new(byType[IndexOf(type)].Whole);
}
