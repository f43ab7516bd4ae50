using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary>Only <see cref="CameraSet"/> sets any of this.</summary>
internal sealed class Camera : INamed
{
    /// <summary>A field, so that getters read it in place.</summary>
    public CalibrationRecord Calibration;

    public uint Id { get; set; }

    /// <summary>What calls take: the display name, or else the type, and the id.</summary>
    public Rows<byte> Name { get; set; }

    public Rows<byte> Type { get; set; }

    public Rows<byte> DisplayName { get; set; }

    public CameraDetailsRecord Details { get; set; }

    public (Rows<byte> Mode, SensorWindowRecord Window)? Sensor { get; set; }

    public bool IsCalibrated { get; set; }
}

/// <summary>A scene's cameras.</summary>
internal sealed class CameraSet : ScenePart
{
    public NameTable Names;

    private readonly Store<Camera> _cameras = new();

    public Rows<Camera> All { get; private set; }

    public IdTable Ids { get; } = new();

    public override void Fill(SceneObjects objects)
    {
        NameStore.Clear();
        _cameras.Clear();
        foreach (WireObject item in objects.Of(ObjectType.Camera))
            Read(_cameras.Reuse(), item.Reader);
        All = _cameras.All;
        Names = NameStore.TableOf(All);
        Ids.Fill(All, camera => new WireId(camera.Id));

        foreach (WireObject item in objects.Of(ObjectType.Sensor))
        {
            WireReader reader = item.Reader;
            int index = Ids.IndexOf(new WireId(reader.ReadUInt32()));
            (Rows<byte>, SensorWindowRecord) sensor = (NameStore.Read(ref reader), reader.Read<SensorWindowRecord>());
            if (index >= 0)
                All[index].Sensor ??= sensor;
        }
        for (int i = 0; i < All.Length; i++)
            All[i].Sensor = All[Ids.SlotOf(i)].Sensor;
        foreach (WireObject item in objects.Of(ObjectType.FixedCalibration))
        {
            CalibrationRecord calibration = item.Reader.Read<CalibrationRecord>();
            if (Ids.IndexOf(new WireId(calibration.CameraId)) is >= 0 and int index && !All[index].IsCalibrated)
                (All[index].Calibration, All[index].IsCalibrated) = (calibration, true);
        }
    }

    private void Read(Camera camera, WireReader reader)
    {
        camera.Id = reader.ReadUInt32();
        reader.Read<ulong>();
        reader.ReadText();
        (camera.Type, camera.DisplayName) = (NameStore.Read(ref reader), NameStore.Read(ref reader));
        Rows<byte> stem = camera.DisplayName.Length > 0 ? camera.DisplayName : camera.Type;
        camera.Name = NameStore.Numbered(stem, camera.Id, inBrackets: true);
        (camera.Details, camera.Sensor, camera.IsCalibrated) = (reader.Read<CameraDetailsRecord>(), null, false);
    }
}
