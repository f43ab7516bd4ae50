using System.Globalization;
using System.Runtime.CompilerServices;
using DataStream.Core.Wire;

namespace DataStream.Core.Scenes;

/// <summary><paramref name="Name"/> is what calls take: the display name, or else the type, and the id.</summary>
internal sealed record Camera(uint Id, byte[] Name, byte[] Type, byte[] DisplayName, CameraDetailsRecord Details)
{
    public (byte[] Mode, SensorWindowRecord Window)? Sensor { get; set; }

    public StrongBox<CalibrationRecord>? Calibration { get; set; }
}

/// <summary>A scene's cameras.</summary>
internal sealed class CameraSet
{
    public CameraSet(SceneObjects objects, SceneBudget budget)
    {
        List<Camera> cameras = [];
        foreach (WireObject item in objects.Of(ObjectType.Camera))
            cameras.Add(Read(item.Reader, budget));
        All = [.. cameras];
        Names = new NameTable(All.Select(camera => camera.Name));
        Ids = new IdTable(All.Select(camera => new WireId(camera.Id)));

        foreach (WireObject item in objects.Of(ObjectType.Sensor))
        {
            WireReader reader = item.Reader;
            int index = Ids.IndexOf(new WireId(reader.ReadUInt32()));
            (byte[], SensorWindowRecord) sensor = (budget.ReadName(ref reader), reader.Read<SensorWindowRecord>());
            if (index >= 0)
                All[index].Sensor ??= sensor;
        }
        for (int i = 0; i < All.Length; i++)
            All[i].Sensor = All[Ids.SlotOf(i)].Sensor;
        foreach (WireObject item in objects.Of(ObjectType.FixedCalibration))
        {
            CalibrationRecord calibration = item.Reader.Read<CalibrationRecord>();
            if (Ids.IndexOf(new WireId(calibration.CameraId)) is >= 0 and int index)
                All[index].Calibration ??= new(calibration);
        }
    }

    public Camera[] All { get; }

    public NameTable Names { get; }

    public IdTable Ids { get; }

    private static Camera Read(WireReader reader, SceneBudget budget)
    {
        uint id = reader.ReadUInt32();
        reader.Read<ulong>();
        reader.ReadText();
        byte[] type = budget.ReadName(ref reader), displayName = budget.ReadName(ref reader);
        byte[] suffix = string.Create(CultureInfo.InvariantCulture, $" ({id})").Utf8();
        byte[] name = [.. displayName.Length > 0 ? displayName : type, .. suffix];
        return new Camera(id, name, type, displayName, reader.Read<CameraDetailsRecord>());
    }
}
