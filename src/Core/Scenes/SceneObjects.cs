using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>The static objects of one type.</summary>
internal sealed class StaticObjects : Reusable
{
    private readonly WireWriter _received = new();
    private readonly WireWriter _mended = new();
    private bool _isMended;

    /// <summary>As they came, to notice a change.</summary>
    public ReadOnlySpan<byte> Received => _received.Written;

    /// <summary>In today's layout, to be read.</summary>
    public ReadOnlySpan<byte> Whole => _isMended ? _mended.Written : Received;

    /// <summary>Names one that is short.</summary>
    public string? Notice { get; private set; }

    public long Size => _received.Length + (_isMended ? _mended.Length : 0);

    public override long MemoryHeld => (long)_received.Capacity + _mended.Capacity;

    public StaticObjects Fill(ReadOnlySpan<byte> received, ReadOnlySpan<byte> whole, string? notice)
    {
        (_isMended, Notice) = (!whole.SequenceEqual(received), notice);
        _received.Clear();
        _received.WriteBytes(received);
        _mended.Clear();
        _mended.WriteBytes(_isMended ? whole : default);
        return this;
    }
}

/// <summary>The bytes that a scene was built from, by type: kept to carry them over and to notice a change.</summary>
internal sealed class SceneObjects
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

    private readonly StaticObjects[] _byType = new StaticObjects[Types.Length];

    /// <summary>The objects of the type at this index of <see cref="Types"/>.</summary>
    public ref StaticObjects this[int index] => ref _byType[index];

    /// <summary>Whether both have the very same objects for these types.</summary>
    public bool Shares(Range types, SceneObjects other)
    {
        for (int i = types.Start.Value; i < types.End.Value; i++)
        {
            if (_byType[i] != other[i])
                return false;
        }
        return true;
    }

    public static int IndexOf(ObjectType type)
    {
        for (int i = 0; i < Types.Length; i++)
        {
            if (Types[i] == type)
                return i;
        }
        return -1;
    }

    public ObjectList Of(ObjectType type) => new(_byType[IndexOf(type)].Whole);
}
