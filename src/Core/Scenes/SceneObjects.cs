using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>The bytes that a scene was built from, by type: kept to carry them over and to notice a change.</summary>
internal sealed class SceneObjects(byte[][] byType)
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

    public static readonly SceneObjects None = new([.. Types.Select(_ => Array.Empty<byte>())]);

    /// <summary>The objects of the type at this index of <see cref="Types"/>.</summary>
    public byte[] this[int index] => byType[index];

    public long Size => byType.Sum(objects => (long)objects.Length);

    /// <summary>Whether both have the very same arrays for these types.</summary>
    public bool Shares(Range types, SceneObjects other) =>
        Enumerable.Range(0, Types.Length).Take(types).All(index => byType[index] == other[index]);

    public static int IndexOf(ObjectType type)
    {
        for (int i = 0; i < Types.Length; i++)
        {
            if (Types[i] == type)
                return i;
        }
        return -1;
    }

    public ObjectList Of(ObjectType type) => new(byType[IndexOf(type)]);
}
