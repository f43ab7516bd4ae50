using DataStream.Cli.Live;
using DataStream.Cli.Record;
using DataStream.Core.Conversation;
using DataStream.Core.Frames;
using DataStream.Core.Wire;
using DataStream.Formats;
using DataStream.Formats.C3d;
using DataStream.Formats.Export;
using DataStream.Formats.Mcap;

namespace DataStream.Cli.Info;

/// <summary>What one pass through a file finds in it.</summary>
internal sealed class FileSummary
{
    private const int MostRates = 64;

    private readonly IFrameFile _file;
    private readonly IFrameReader _reader;
    private readonly Timeline _timeline = new();
    private readonly List<double> _rates = [];
    private DataKinds _kinds;
    private bool _hasTimecode, _hasLatency;

    public FileSummary(string path, IFrameFile file, FilePass pass)
    {
        (Path, _file, _reader) = (path, file, file.Read());
        pass.Run(_reader, Add, (0, 1));
        Warnings = [.. _reader.Warnings];
    }

    public string Path { get; }

    public long Bytes => _file.Length;

    /// <summary>Null for a capture.</summary>
    public RecordingChannels? Recording => (_reader as RecordingReader)?.Channels;

    public string? Compression => _reader is RecordingReader { Compression: not "" and var name } ? name : null;

    /// <summary>When the first frame arrived.</summary>
    public DateTime? Start { get; private set; }

    public long Frames { get; private set; }

    public uint FirstNumber { get; private set; }

    public uint LastNumber { get; private set; }

    public long Missed { get; private set; }

    public long Restarts { get; private set; }

    /// <summary>To the end of the last frame.</summary>
    public double Seconds => Timeline.Seconds(_timeline.Ticks + Math.Max(Inventory.Scene.TicksPerFrame, 0));

    public IReadOnlyList<double> Rates => _rates;

    public Inventory Inventory { get; } = new();

    /// <summary>A capture that seems to have Y up is not said to have Z, though clients are told so.</summary>
    public string? UpAxis => _file is C3dCapture { SeemsOnItsSide: true } ? null : Inventory.UpAxis;

    public int MostUnlabeled { get; private set; }

    public IEnumerable<string> Data => RecordedKinds.All.Where(kind => _kinds.HasFlag(kind.Kind))
        .Select(kind => kind.Name).Concat(_hasTimecode ? ["timecode"] : []).Concat(_hasLatency ? ["latency"] : []);

    public IReadOnlyList<CaptureEvent> Events => _file.Events;

    public IReadOnlyList<string> ModelOutputs => _file.ModelOutputs;

    public IReadOnlyList<string> Warnings { get; }

    private void Add(Frame frame)
    {
        LastNumber = frame.Id + 1;
        if (Frames++ == 0)
        {
            FirstNumber = LastNumber;
            long milliseconds = (long)Math.Round(frame.Arrival.WallClock * 1000);
            Start = Recording is null ? null : DateTimeOffset.FromUnixTimeMilliseconds(milliseconds).UtcDateTime;
        }
        _timeline.Advance(frame);
        Missed += _timeline.Missed;
        Restarts += _timeline.HasRestarted ? 1 : 0;
        MostUnlabeled = Math.Max(MostUnlabeled, frame.UnlabeledMarkers.Count);
        _hasTimecode |= frame.Timecode != 0;
        _hasLatency |= frame.Latencies.Count > 0;
        _kinds |= KindsIn(frame);

        using var view = FrameView.Of(frame);
        Inventory.Add(view);
        if (Inventory.StatedRate is double rate && !_rates.Contains(rate) && _rates.Count < MostRates)
            _rates.Add(rate);
    }

    private static DataKinds KindsIn(Frame frame)
    {
        // A list of markers is sent even when it is empty.
        DataKinds kinds = (frame.LabeledMarkers.Count > 0 ? DataKinds.Marker : 0)
            | (frame.UnlabeledMarkers.Count > 0 ? DataKinds.UnlabeledMarker : 0);
        foreach (WireObject item in FrameObjects.Of(frame))
        {
            kinds |= item.Type switch
            {
                ObjectType.GlobalPoses or ObjectType.LocalPoses or ObjectType.LightweightPoses => DataKinds.Segment,
                ObjectType.Rays => DataKinds.MarkerRay,
                ObjectType.Centroids => DataKinds.Centroid,
                ObjectType.FixedCalibration or ObjectType.MovingCalibration => DataKinds.CameraCalibration,
                ObjectType.Greyscale or ObjectType.SubsampledGreyscale => DataKinds.Greyscale,
                ObjectType.Video => DataKinds.Video,
                var type when type == ObjectType.Gaze || type.IsSampleBlock() => DataKinds.Device,
                _ => DataKinds.None,
            };
        }
        return kinds;
    }
}
