using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>What the static objects describe. It is built when they change, and shared by frames.</summary>
internal sealed class Scene
{
    public static readonly Scene Empty = new(SceneObjects.None, version: 0);

    /// <exception cref="MalformedPacketException">An object is cut short, or the scene is past the limits.</exception>
    public Scene(SceneObjects objects, uint version, bool subjectsByName = false)
    {
        Objects = objects;
        Version = version;
        foreach (WireObject stream in objects.Of(ObjectType.Stream))
            TicksPerFrame = stream.Reader.Read<long>();
        foreach (WireObject application in objects.Of(ObjectType.Application))
            Orientation = application.Reader.Read<byte>() == 1 ? ServerOrientation.YUp : ServerOrientation.ZUp;
        var budget = new SceneBudget();
        Subjects = new SubjectSet(objects, budget, subjectsByName);
        Devices = new DeviceSet(objects, budget);
        Cameras = new CameraSet(objects, budget);
    }

    public SceneObjects Objects { get; }

    public uint Version { get; }

    public long TicksPerFrame { get; }

    public double FrameRate => TicksPerFrame > 0 ? (double)Protocol.TicksPerSecond / TicksPerFrame : 0;

    public ServerOrientation Orientation { get; }

    public SubjectSet Subjects { get; }

    public DeviceSet Devices { get; }

    public CameraSet Cameras { get; }
}

/// <summary>Reads a scene's names and bounds their number, since each costs far more memory than its bytes.</summary>
internal sealed class SceneBudget
{
    public const int MaxNames = 250_000;

    private int _names;

    /// <summary>Reads a name up to its first NUL, which is all that a C string can carry back in.</summary>
    public byte[] ReadName(ref WireReader reader)
    {
        if (++_names > MaxNames)
            throw new MalformedPacketException($"its scene is past the limit of {MaxNames} names");
        ReadOnlySpan<byte> text = reader.ReadText();
        int end = text.IndexOf((byte)0);
        return (end < 0 ? text : text[..end]).ToArray();
    }
}
