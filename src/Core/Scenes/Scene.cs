using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>
/// What the static objects describe. It is built when they change, and shared by frames. It stays as it is for good,
/// unless its <see cref="SceneBuilder"/> reuses scenes: then only while a frame, or another holder, has it.
/// </summary>
internal sealed class Scene : Reusable
{
    public static readonly Scene Empty = NewEmpty();

    public SceneObjects Objects { get; } = new();

    /// <summary>Who takes it back once it has no user; null for one that is never reused.</summary>
    public SceneBuilder? Owner { get; set; }

    /// <summary>Different for each scene of one builder.</summary>
    public uint Version { get; set; }

    /// <summary>Roughly, in bytes, and without the pieces that it shares with the scene before.</summary>
    public long MemoryAdded { get; set; }

    public override long MemoryHeld => 0;

    public long TicksPerFrame { get; private set; }

    /// <summary>In seconds; 0 when the server states none.</summary>
    public double FramePeriod => Math.Max((double)TicksPerFrame / Protocol.TicksPerSecond, 0);

    public double FrameRate => TicksPerFrame > 0 ? (double)Protocol.TicksPerSecond / TicksPerFrame : 0;

    public ServerOrientation Orientation { get; private set; }

    public SubjectSet Subjects { get; set; } = null!;

    public DeviceSet Devices { get; set; } = null!;

    public CameraSet Cameras { get; set; } = null!;

    /// <summary>Has a holder give up the scene that it has, and keep another.</summary>
    public static void Hold(ref Scene holder, Scene scene)
    {
        if (scene == holder)
            return;
        scene.AddUser();
        holder.Owner?.Release(holder);
        holder = scene;
    }

    public void ReadBasics()
    {
        (TicksPerFrame, Orientation) = (0, ServerOrientation.Unknown);
        foreach (WireObject stream in Objects.Of(ObjectType.Stream))
            TicksPerFrame = stream.Reader.Read<long>();
        foreach (WireObject application in Objects.Of(ObjectType.Application))
        {
            byte up = application.Reader.Read<byte>();
            Orientation = up == 0 ? ServerOrientation.ZUp : up == 1 ? ServerOrientation.YUp : ServerOrientation.Unknown;
        }
    }

    private static Scene NewEmpty()
    {
        var scene = new Scene { Subjects = new(), Devices = new(), Cameras = new() };
        for (int i = 0; i < SceneObjects.Types.Length; i++)
            scene.Objects[i] = new StaticObjects();
        return scene;
    }
}
