using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Formats.Export;

namespace DataStream.Formats.Ros;

/// <summary>Writes a ROS 2 bag. The lab's axes with Z up are those of REP 103, so nothing is turned.</summary>
internal sealed class RosBagExporter : IExporter, IDisposable
{
    /// <summary>For a file with no clock. It cannot be 0, which to tf2 means the latest time.</summary>
    private const double StartSeconds = 1;

    private const double NotableDriftSeconds = 0.1;

    private readonly Survey _survey;
    private readonly RosBag _bag;
    private readonly RosNames _names;
    private readonly RosSubjects _subjects;
    private readonly PlateSamples _plates;
    private readonly Timeline _timeline = new();
    private readonly CdrWriter _cdr = new();
    private readonly WireWriter _cloud = new();
    private readonly int _cloudTopic, _staticTopic;
    private readonly int[] _wrenchTopics;
    private readonly byte[][] _plateFrames;
    private readonly Placement?[] _platePoses;
    private readonly long _start;
    private double _drift;

    /// <exception cref="InvalidDataException">The format cannot hold what the survey found.</exception>
    public RosBagExporter(Survey survey, Stream output)
    {
        (_survey, _bag, _plates) = (survey, new RosBag(output), new PlateSamples(survey));
        double start = survey.Start.WallClock ?? StartSeconds;
        if (start < 0 || start + Timeline.Seconds(survey.Ticks) >= int.MaxValue)
            throw new InvalidDataException("its times are not between 1970 and 2038, as a ROS stamp must be");
        // Whole microseconds: a double holds no more of today's date.
        _start = (long)Math.Round(start * 1e6) * 1000;
        _names = new RosNames(survey, _plates.Plates);
        _subjects = new RosSubjects(survey, _names, _bag);
        if (survey.MostUnlabeled > 0)
            _cloudTopic = _bag.AddTopic(RosNames.UnlabeledMarkers, RosSchemas.Cloud);
        if (_plates.Plates.Length > 0)
            _staticTopic = _bag.AddTopic(RosNames.StaticTransforms, RosSchemas.Transforms, isLatched: true);
        _wrenchTopics = [.. _plates.Plates.Select((_, i) => _bag.AddTopic(_names.WrenchTopic(i), RosSchemas.Wrench))];
        _plateFrames = [.. _names.PlateFrames.Select(frame => frame.Utf8())];
        _platePoses = new Placement?[_plateFrames.Length];
        if (!_bag.HasTopics)
            throw new InvalidDataException("it has no subjects, markers or force plates to put in a bag");
    }

    public IEnumerable<string> Warnings
    {
        get
        {
            const Content Kept = Content.Segments | Content.Markers | Content.UnlabeledMarkers | Content.ForcePlates;
            foreach (string warning in Omissions.Of(_survey, Kept, "and have no messages"))
                yield return warning;
            foreach (string warning in _plates.Warnings.Concat(_names.Warnings))
                yield return warning;
            if (_subjects.Reparented > 0)
                yield return $"{_subjects.Reparented} transforms have another parent, as their own is not seen";
            if (Math.Abs(_drift) > NotableDriftSeconds)
            {
                yield return $"stamps follow the frame numbers, and the last is {Math.Abs(_drift):F2} s "
                    + $"{(_drift > 0 ? "before" : "after")} its frame arrived";
            }
        }
    }

    public void Write(Frame frame)
    {
        _timeline.Advance(frame);
        long stamp = StampOf(0);
        if (_survey.HasArrivalTimes)
            _drift = frame.Arrival.WallClock - ((double)stamp / RosMessages.NanosecondsPerSecond);
        List<TimedLoad> samples = _plates.Read(frame);
        PlacePlates(stamp);
        _subjects.Write(frame, stamp);
        if (_survey.MostUnlabeled > 0)
            WriteUnlabeled(frame, stamp);
        foreach (TimedLoad sample in samples)
        {
            Placement toPlate = _platePoses[sample.Plate]!.Value.Inverse();
            _cdr.Start().Header(StampOf(sample.Tick), _plateFrames[sample.Plate])
                .Vector(toPlate.Turn(sample.Force)).Vector(toPlate.Turn(sample.Moment));
            _bag.Write(_wrenchTopics[sample.Plate], StampOf(sample.Tick), _cdr);
        }
    }

    public void Finish() => _bag.Finish();

    public void Dispose() => _bag.Dispose();

    private long StampOf(long tickInFrame) => _start
        + (long)((Int128)(_timeline.Ticks + tickInFrame) * RosMessages.NanosecondsPerSecond / Protocol.TicksPerSecond);

    // Only the last message is latched, so each lists every plate so far.
    private void PlacePlates(long stamp)
    {
        bool hasChanged = false;
        for (int i = 0; i < _platePoses.Length; i++)
        {
            Placement? pose = Placement.Of(_plates.Now[i]?.Pose) ?? _platePoses[i];
            hasChanged |= pose != _platePoses[i];
            _platePoses[i] = pose;
        }
        if (!hasChanged)
            return;
        _cdr.Start().Put(_platePoses.Count(pose => pose is not null));
        for (int i = 0; i < _platePoses.Length; i++)
        {
            if (_platePoses[i] is { } pose)
                _cdr.Header(stamp, RosMessages.World).Text(_plateFrames[i]).Pose(pose);
        }
        _bag.Write(_staticTopic, stamp, _cdr);
    }

    private void WriteUnlabeled(Frame frame, long stamp)
    {
        using var view = FrameView.Of(frame);
        _cloud.Clear();
        for (uint i = 0; view.GetUnlabeledMarkerGlobalTranslation(i, out Vec3 at, out uint id) == Result.Success; i++)
        {
            if (Placement.Of(at) is { } position)
                _cloud.Write(new CloudPoint(new Vec3F(position), id));
        }
        _bag.Write(_cloudTopic, stamp, _cdr.Start().Cloud(stamp, _cloud.Written));
    }
}
