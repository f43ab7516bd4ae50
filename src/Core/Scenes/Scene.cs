using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>What the static objects describe. It is built when they change, and shared by frames.</summary>
internal sealed class Scene
{
    private const long BytesPerName = 400;

    public static readonly Scene Empty = new(SceneObjects.None, version: 0);

    /// <exception cref="MalformedPacketException">A count is impossible, or the scene is past the limits.</exception>
    /// <param name="earlier">A scene whose parts are kept where their objects are the same.</param>
    public Scene(SceneObjects objects, uint version, Scene? earlier = null, bool subjectsByName = false)
    {
        Objects = objects;
        Version = version;
        foreach (WireObject stream in objects.Of(ObjectType.Stream))
            TicksPerFrame = stream.Reader.Read<long>();
        foreach (WireObject application in objects.Of(ObjectType.Application))
        {
            byte up = application.Reader.Read<byte>();
            Orientation = up == 0 ? ServerOrientation.ZUp : up == 1 ? ServerOrientation.YUp : ServerOrientation.Unknown;
        }
        SceneBudget[] budgets = [new(), new(), new()];
        Subjects = Keeps(SceneObjects.OfSubjects) ? earlier!.Subjects : new(objects, budgets[0], subjectsByName);
        Devices = Keeps(SceneObjects.OfDevices) ? earlier!.Devices : new(objects, budgets[1]);
        Cameras = Keeps(SceneObjects.OfCameras) ? earlier!.Cameras : new(objects, budgets[2]);
        MemoryHeld = objects.Size + (BytesPerName * budgets.Sum(budget => budget.Names));

        bool Keeps(Range types) => earlier is not null && objects.Shares(types, earlier.Objects);
    }

    public SceneObjects Objects { get; }

    public uint Version { get; }

    /// <summary>Roughly, in bytes, and without the tables that it shares with an earlier scene.</summary>
    public long MemoryHeld { get; }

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

    public int Names { get; private set; }

    public void Spend(int names)
    {
        if ((Names += names) > MaxNames)
            throw new MalformedPacketException($"a part of its scene is past the limit of {MaxNames} names");
    }

    /// <summary>Reads a name up to its first NUL, which is all that a C string can carry back in.</summary>
    public byte[] ReadName(ref WireReader reader)
    {
        Spend(1);
        ReadOnlySpan<byte> text = reader.ReadText();
        int end = text.IndexOf((byte)0);
        return (end < 0 ? text : text[..end]).ToArray();
    }
}
