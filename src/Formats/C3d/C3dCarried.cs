using System.Runtime.InteropServices;
using DataStream.Core;
using DataStream.Core.Geometry;
using DataStream.Formats.Export;

namespace DataStream.Formats.C3d;

/// <summary>
/// What an exported C3D file takes straight from the capture that it is made of, since frames have no place for it.
/// Only the exported frames and subjects have their share.
/// </summary>
internal sealed class C3dCarried
{
    private readonly Survey _survey;
    private readonly C3dCapture _capture;
    private readonly C3dFile _file;
    private readonly C3dFrame _frame;
    private readonly C3dEvent[] _events;

    /// <summary>The capture's point for each exported one, or -1. An unlabeled place has no lasting one.</summary>
    private readonly int[] _points;
    private readonly Dictionary<(string, string, string), int> _channels = [];

    public C3dCarried(Survey survey, C3dCapture capture)
    {
        (_survey, _capture, _file, _frame) = (survey, capture, capture.File, new C3dFrame(capture.File));
        C3dPointRoles roles = capture.Roles;
        HashSet<string> dropped = [.. roles.Subjects.Select(subject => Names.Label(subject.Name))
            .Concat(roles.Outputs.Select(output => output.Subject)).Where(name => name != "" && !IsKept(name))];
        Outputs = [.. roles.Outputs.Where(output => !dropped.Contains(output.Subject))];
        Rotations = [.. roles.Rotations.Where(rotation => !dropped.Contains(rotation.Subject))];
        _events = [.. _file.Events.Where(each => !dropped.Contains(each.Subject) && IsInRange(each))];
        Dictionary<Part, int> markers = [];
        foreach (C3dSubject subject in roles.Subjects)
        {
            foreach ((byte[] name, int point) in subject.MarkerNames.Zip(subject.Points))
                markers[new Part(Names.Label(subject.Name), Names.Label(name))] = point;
        }
        _points = [.. survey.Markers.Items.Select(marker => markers.GetValueOrDefault(marker, -1)),
            .. Enumerable.Repeat(-1, survey.MostUnlabeled), .. Outputs.Select(output => output.Index)];
        float step = (float)Math.Abs(_file.Layout.PointScale * _file.MillimetresPerUnit);
        ResidualStep = step != 1 && float.IsNormal(step) && StatesResiduals() ? step : 1;
        foreach (C3dDevice device in capture.Devices)
        {
            foreach (C3dOutput output in device.Outputs)
                _channels[(device.Name, output.OutputName, output.ComponentName)] = output.Channel;
        }
    }

    public C3dLabel[] Outputs { get; }

    public C3dLabel[] Rotations { get; }

    /// <summary>The millimetres that one step of a residual stands for; 1 when no point states one.</summary>
    public float ResidualStep { get; }

    /// <summary>
    /// POINT:X_SCREEN and Y_SCREEN, empty when unknown. Unless the user has said what is up, the numbers are the
    /// capture's own, and so no more is claimed for them than it claims or shows.
    /// </summary>
    public (string X, string Y) Screen =>
        (_file.Parameters.Text("POINT:X_SCREEN"), _file.Parameters.Text("POINT:Y_SCREEN")) switch
        {
            _ when _file.Options.UpAxis != ServerOrientation.Unknown => ("+X", "+Z"),
            (_, not "+Y") when _capture.GuessedUpAxis == ServerOrientation.YUp => ("+X", "+Y"),
            (_, "") when _capture.GuessedUpAxis == ServerOrientation.ZUp => ("+X", "+Z"),
            var stated => stated,
        };

    public IEnumerable<string> Warnings
    {
        get
        {
            if (Outputs.Length > 0 && _file.Options.UpAxis == ServerOrientation.YUp)
                yield return "model outputs are copied as they are, so any in the lab's axes still have Y up";
            if (_file.MillimetresPerUnit != 1 && _capture.Roles.Lists.Any(
                list => list is { IsOutputs: true, Unit: "" } && Outputs.Any(each => list.Points.Contains(each.Index))))
            {
                yield return "points are now in mm, but model outputs keep their numbers, and some state no unit";
            }
            if (_capture.Roles.Unlabeled.Count is var stored && stored > _survey.MostUnlabeled)
                yield return $"{stored} unlabeled points become {_survey.MostUnlabeled}, the most that one frame shows";
            foreach (string flag in _file.UnappliedCorrections)
                yield return $"{flag} was not applied, and cannot be to the new file";
        }
    }

    public string? DescriptionOf(Signal signal) =>
        _channels.TryGetValue((signal.Device, signal.Channel, signal.Name), out int channel)
        && _file.ChannelDescriptions[channel] is not "" and string description ? description : null;

    /// <summary>One by which Nexus names the plate, so that it can be restored.</summary>
    public string? DescriptionOf(PlacedPlate plate) => _capture.Devices
        .Where(device => device.Name == plate.Name && device.Plate is not null)
        .Select(device => _file.ChannelDescriptions[device.Plate!.Channels[0]]).FirstOrDefault(C3dDevice.IsNamedIn);

    /// <summary>A restored device's outputs have only a part of their labels as their names.</summary>
    public string? LabelOf(Signal signal) => _file.Options.CapturedDevices
        && _channels.TryGetValue((signal.Device, signal.Channel, signal.Name), out int channel)
        && _file.Channels[channel].Label is not "" and string label ? label : null;

    /// <summary>Adds the descriptions of points, and the lists that give them types and units, to POINT.</summary>
    /// <param name="labels">Those of the markers, then of the unlabeled markers, then of the model outputs.</param>
    public void DescribePoints(C3dParameterWriter writer, string[] labels)
    {
        string[] descriptions = _file.Parameters.Texts("POINT:DESCRIPTIONS").Padded(_file.Layout.PointCount, "");
        writer.Texts("DESCRIPTIONS", _points.Select(point => point < 0 ? "" : descriptions[point]));

        List<string> typeGroups = [];
        foreach (C3dPointList list in _capture.Roles.Lists.Where(CanBeWritten))
        {
            string[] members = [.. labels.Where((_, i) => list.Points.Contains(_points[i]))];
            if (members.Length == 0)
                continue;
            writer.Texts(list.Name, members);
            if (list.Unit != "")
                writer.Text($"{list.Type}_UNITS", list.IsOutputs ? list.Unit : "mm");
            typeGroups.AddRange(list.Name, list.Type);
        }
        if (typeGroups.Count > 0)
            writer.TextPairs("TYPE_GROUPS", typeGroups);
    }

    /// <param name="firstFrame">The number of the first frame in the export, whose clock starts at frame 1.</param>
    public void WriteEvents(C3dParameterWriter writer, long firstFrame)
    {
        if (_events.Length == 0)
            return;
        double shift = (firstFrame - 1 - _survey.Skipped) / _file.Layout.Rate;
        writer.Group("EVENT").Word("USED", _events.Length).Texts("CONTEXTS", _events.Select(each => each.Context))
            .Texts("LABELS", _events.Select(each => each.Label))
            .Texts("DESCRIPTIONS", _events.Select(each => each.Description))
            .Texts("SUBJECTS", _events.Select(each => each.Subject))
            .List("TIMES", _events.Select(each => each.Seconds + shift), (name, part) => writer.Floats(
                name, [2, part.Length], part.SelectMany(time => new[] { Math.Truncate(time / 60), time % 60 })))
            .WordList("ICON_IDS", _events.Select(each => each.Icon))
            .WordList("GENERIC_FLAGS", _events.Select(each => each.GenericFlag));
    }

    public void WriteEventContexts(C3dParameterWriter writer)
    {
        C3dParameters source = _file.Parameters;
        int count = (int)Math.Min(source.Count("EVENT_CONTEXT:USED"), byte.MaxValue);
        IEnumerable<int> Numbers(string name, int each) =>
            source.Numbers($"EVENT_CONTEXT:{name}").Padded(each * count, 0).Select(value => (int)value);
        if (count == 0)
            return;
        writer.Group("EVENT_CONTEXT").Word("USED", count).WordList("ICON_IDS", Numbers("ICON_IDS", 1))
            .Texts("LABELS", source.Texts("EVENT_CONTEXT:LABELS").Padded(count, ""))
            .Texts("DESCRIPTIONS", source.Texts("EVENT_CONTEXT:DESCRIPTIONS").Padded(count, ""))
            .Words("COLOURS", [3, count], Numbers("COLOURS", 3));
    }

    /// <summary>Reads what a frame of the capture holds beyond its markers' positions.</summary>
    /// <param name="exported">The frame's place in the export, counting from 0.</param>
    /// <param name="outputs">They are no lengths, so they keep their numbers whatever the unit of the points.</param>
    /// <param name="residuals">Takes the fourth word of each exported point.</param>
    public void ReadFrame(long exported, UnlabeledSlots unlabeled, Span<Vec3?> outputs, Span<float> residuals)
    {
        _frame.Load(_survey.Skipped + exported);
        for (int i = 0; i < Outputs.Length; i++)
            outputs[i] = _frame.StoredPoint(Outputs[i].Index);
        for (int i = 0; i < _points.Length; i++)
            residuals[i] = _points[i] < 0 ? 0 : _frame.ResidualWord(_points[i]);
        for (int slot = 0; slot < unlabeled.Positions.Length; slot++)
        {
            if (unlabeled.Positions[slot] is null)
                continue;
            int point = C3dSubjectEncoder.PointOf(unlabeled.Trajectories[slot]);
            residuals[_survey.Markers.Count + slot] = _frame.ResidualWord(point);
        }
    }

    /// <summary>Writes the section that follows the frames, with the poses as a client gets them.</summary>
    public void WriteRotations(Stream output)
    {
        const float Unseen = -1, Seen = 0, None = float.NaN;
        AxisMap axes = _file.Options.UpAxis == ServerOrientation.YUp ? AxisMap.Default.ForYUpServer : AxisMap.Default;
        float[] record = new float[C3dLayout.RotationSize / sizeof(float)];
        for (long index = 0; index < _survey.Frames; index++)
        {
            _frame.Load(_survey.Skipped + index);
            foreach (C3dLabel rotation in Rotations)
            {
                Pose? pose = _frame.Rotation(rotation.Index);
                (Vec3 x, Vec3 y, Vec3 z) = axes.Map(pose?.Rotation ?? default).Transposed;
                ReadOnlySpan<Vec3> columns = [x, y, z, axes.Map(pose?.Translation ?? default)];
                for (int i = 0; i < 12; i++)
                    record[i + (i / 3)] = pose is null ? None : (float)columns[i / 3][i % 3];
                (record[15], record[16]) = (1, pose is null ? Unseen : Seen);
                output.Write(MemoryMarshal.AsBytes(record.AsSpan()));
            }
        }
    }

    // A file could call a list anything, even LABELS.
    private static bool CanBeWritten(C3dPointList list) =>
        Math.Max(list.Name.Length, list.Type.Length) < 100 && list.Name is not ("LABELS" or "DESCRIPTIONS");

    private bool StatesResiduals()
    {
        for (long index = 0; index < _survey.Frames; index++)
        {
            _frame.Load(_survey.Skipped + index);
            for (int point = 0; point < _file.Layout.PointCount; point++)
            {
                const int CameraMask = 0xFF00;
                float word = _frame.ResidualWord(point);
                if (word > ((int)word & CameraMask))
                    return true;
            }
        }
        return false;
    }

    private bool IsKept(string subject) =>
        _survey.Subjects is not { } kept || kept.Contains(subject) || kept.Contains(Names.Readable(subject));

    // An event belongs to the nearest frame. A whole capture keeps even those that lie outside its frames.
    private bool IsInRange(C3dEvent marked) => _survey.Frames == _file.FrameCount
        || (Math.Round(marked.Seconds * _file.Layout.Rate) - _survey.Skipped is >= 0 and double frame
            && frame < _survey.Frames);
}
