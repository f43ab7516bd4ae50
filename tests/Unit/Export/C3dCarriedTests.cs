using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Formats;
using DataStream.Formats.C3d;
using DataStream.Formats.Export;
using DataStream.Tests.C3d;

namespace DataStream.Tests.Export;

/// <summary>From C3D to C3D.</summary>
internal sealed class C3dCarriedTests
{
    [Test]
    public void KeepsModelOutputsInTheirOwnUnitsAndEventsAtTheirTimes([Values(0.5f, -1f)] float scale)
    {
        using C3dCapture source = Gait(scale).Open();
        using C3dCapture again = Export(source, out string[] warnings);
        C3dParameters parameters = again.File.Parameters;

        Assert.That(again.File.PointLabels,
            Is.EqualTo(["Ann:Toe", "Ann:Hip", "Bob:Toe", "*3", "Ann:Knee", "Bob:Knee", "Bob:Length"]));
        Assert.That(again.ModelOutputs, Is.EqualTo(source.ModelOutputs));
        Assert.That(again.File.At(7).Point(0), Is.EqualTo(new Vec3(7000, 1000, 2000)));
        Assert.That((again.File.At(7).Point(4), again.File.At(3).Point(4)),
            Is.EqualTo<(Vec3?, Vec3?)>((new Vec3(7, 0, 2), null)));
        Assert.That(parameters.Texts("POINT:ANGLES"), Is.EqualTo(["Ann:Knee", "Bob:Knee"]));
        Assert.That(parameters.Texts("POINT:MODELED_MARKERS"), Is.EqualTo(["Ann:Hip"]));
        Assert.That((parameters.Text("POINT:ANGLE_UNITS"), parameters.Text("POINT:STRAIN_UNITS")),
            Is.EqualTo(("deg", "%")));
        Assert.That(parameters.Texts("POINT:DESCRIPTIONS").ElementAt(4), Is.EqualTo("Flexion"));
        Assert.That(again.File.Events, Has.Count.EqualTo(5).And.EqualTo(source.File.Events));
        Assert.That(warnings, Is.EqualTo(["these groups of parameters are left out: PROCESSING"]));
    }

    [Test]
    public void KeepsOnlyTheShareOfTheChosenFramesAndSubjects([Values(101, 70_001)] int first)
    {
        using C3dCapture source = Gait(-1, first).Open();
        using C3dCapture again = Export(source, out _, skipped: 4, count: 3, subjects: ["Bob"]);

        Assert.That(again.ModelOutputs, Is.EqualTo(["Bob:Knee", "Bob:Length"]));
        Assert.That(again.File.At(2).Point(again.File.Layout.PointCount - 2), Is.EqualTo(new Vec3(6, 3, 2)));
        Assert.That(again.File.RotationLabels, Is.EqualTo(["Bob:head"]));
        Assert.That(again.File.At(2).Rotation(0)?.Translation, Is.EqualTo(new Vec3(6000, 1000, 0)));
        Assert.That(again.Events.Select(each => (each.Label, Math.Round(each.Seconds, 3))),
            Is.EqualTo([("Go", 0), ("Off", 0.02)]));
    }

    [TestCase(0.0005f, "m", 0.5)]
    [TestCase(-0.08f, "mm", 0.08)]
    public void EachPointKeepsItsResidualAndCameras(float scale, string unit, double millimetresPerStep)
    {
        static double Word(int frame, int point) => ((point + 1) << 8) + frame;
        using C3dCapture source = new Capture
        {
            Scale = scale,
            Frames = 5,
            Labels = ["*0", "Knee", "Toe", "*3"],
            Point = (frame, point) => point == 3 * (frame % 2) ? null : new Vec3(1, 2, 3),
            Residual = Word,
        }.With("POINT:UNITS", unit).With("POINT:ANGLES", "Knee").Open();
        using C3dCapture again = Export(source, out _, skipped: 2);

        float[] Words(int frame) => [.. Enumerable.Range(0, 3).Select(again.File.At(frame).ResidualWord)];
        Assert.That(again.File.PointLabels, Is.EqualTo(["Toe", "*1", "Knee"]));
        Assert.That(Words(0), Is.EqualTo([Word(2, 2), Word(2, 3), Word(2, 1)]));
        Assert.That(Words(1), Is.EqualTo([Word(3, 2), Word(3, 0), Word(3, 1)]));
        Assert.That(again.File.Layout.PointScale, Is.EqualTo(-millimetresPerStep).Within(1e-6));
        Assert.That(again.File.Parameters.Number("POINT:SCALE"), Is.EqualTo(again.File.Layout.PointScale));
    }

    [Test]
    public void NamesTheParametersThatItLeavesOut([Values(0, 2)] int skipped)
    {
        using C3dCapture source = new Capture { Labels = [.. Enumerable.Range(0, 300).Select(point => $"p{point}")] }
            .With("TRIAL:DATE", 2019, 4, 1).With("POINT:MOVIE_DELAY", 0f).With("SUBJECTS:MARKER_SETS", "Helen Hayes")
            .With("SUBJECTS:DISPLAY_SETS", "").With("POINT:POWER_UNITS", "W")
            .WithEvents(("", "Left", "Strike", 0)).With("EVENT:NOTE", "by eye").Open();
        Export(source, out string[] warnings, skipped).Dispose();

        Assert.That(warnings,
            Is.EqualTo(["these parameters are left out: TRIAL:DATE, SUBJECTS:MARKER_SETS, EVENT:NOTE"]));
    }

    [Test]
    public void KeepsEventContextsThatNoEventUses()
    {
        using C3dCapture source = new Capture { Labels = ["a"] }.With("EVENT_CONTEXT:USED", 2)
            .With("EVENT_CONTEXT:LABELS", "Left", "Right").Open();
        using C3dCapture again = Export(source, out string[] warnings);

        Assert.That(again.File.Parameters.Texts("EVENT_CONTEXT:LABELS"), Is.EqualTo(["Left", "Right"]));
        Assert.That(warnings, Is.Empty);
    }

    [TestCase(0x300, -1)]
    [TestCase(0x301, -1000)]
    public void HasTheUsualScaleUnlessAResidualNeedsAnother(int lastWord, double scale)
    {
        using C3dCapture source = new Capture { Labels = ["a"], Residual = (frame, _) => frame == 2 ? lastWord : 0 }
            .With("POINT:UNITS", "m").Open();
        using C3dCapture again = Export(source, out _);

        Assert.That(again.File.Layout.PointScale, Is.EqualTo(scale));
        Assert.That(again.File.At(2).ResidualWord(0), Is.EqualTo(lastWord));
    }

    [Test]
    public void KeepsAMarkerlessCapture()
    {
        using C3dCapture source = new Capture
        {
            Segments = ["pelvis_4X4", "head_4X4"],
            Rotation = (frame, segment) => frame == segment
                ? null
                : new Pose(new Vec3(frame, segment, 900), new(new(0, -1, 0), new(1, 0, 0), new(0, 0, 1))),
        }.Open();
        using C3dCapture again = Export(source, out string[] warnings);

        static Pose?[] Poses(C3dFile file) =>
            [.. file.Probe().SelectMany(at => new[] { at.Rotation(0), at.Rotation(1) })];
        Assert.That(Poses(again.File), Is.EqualTo(Poses(source.File)).And.Exactly(2).Null);
        Assert.That(again.File.RotationLabels, Is.EqualTo(source.File.RotationLabels));
        Assert.That(warnings.Concat(again.Warnings), Is.Empty);
    }

    [TestCase("+Y", ServerOrientation.Unknown, "+Y")]
    [TestCase("", ServerOrientation.Unknown, "+Y")]
    [TestCase("+Y", ServerOrientation.YUp, "+Z")]
    public void StatesTheUpAxisThatItsNumbersHave(string stated, ServerOrientation given, string expected)
    {
        using C3dCapture source =
            UpAxisTests.Lab(isYUp: true).With("POINT:Y_SCREEN", stated).Open(new() { UpAxis = given });
        using C3dCapture again = Export(source, out string[] warnings);
        (C3dFrame frame, C3dPlate plate, int up) = (again.File.At(0), again.File.Plates[0], expected == "+Y" ? 1 : 2);

        Assert.That(again.File.Parameters.Text("POINT:Y_SCREEN"), Is.EqualTo(expected));
        Assert.That((frame.Point(1)?[up], frame.Rotation(0)?.Translation[up]),
            Is.EqualTo<(double?, double?)>((1630, 950)));
        Assert.That((plate.Pose.Rotation * plate.Reaction(frame, 0).Force)[up], Is.EqualTo(800).Within(1e-3));
        Assert.That((plate.Normal[up], plate.HalfSize), Is.EqualTo((-1.0, new Vec2(200, 300))));
        Assert.That(warnings, up == 1 ? Is.Empty : Has.One.Contains("model outputs are copied as they are"));
    }

    [Test]
    public void ClaimsNoUpAxisThatTheCaptureDoesNot([Values("", "+Y", "-Z")] string stated)
    {
        using C3dCapture source = new Capture { Labels = ["a"] }.With("POINT:Y_SCREEN", stated).Open();
        using C3dCapture again = Export(source, out _);

        Assert.That(again.File.Parameters.Text("POINT:Y_SCREEN"), Is.EqualTo(stated));
    }

    [Test]
    public void CapturedDevicesCanStillBeRestored([Values] bool wereRestored)
    {
        using C3dCapture source = NamingTests.Nexus().Open(wereRestored ? NamingTests.Captured : null);
        using C3dCapture again = Export(source, out _, options: NamingTests.Captured);

        C3dOutput output = again.Devices.Single(device => device.Name == "Analog EMG").Outputs[1];
        Assert.That((output.OutputName, output.ComponentName), Is.EqualTo(("Voltage", "R Rect")));
        Assert.That(again.File.At(0).Sample(output.Channel, 0), Is.EqualTo(7));
        Assert.That(again.Devices.Single(device => device.Plate is not null).Name, Is.EqualTo("AMTI OR6"));
        Assert.That(again.Devices.Select(device => device.Name), Is.Unique.And.Not.Contain("AMTI OR6_2"));
        Assert.That(again.File.Channels.Select(channel => channel.Label), Does.Contain("Sensor 4.IM EMG4"));
    }

    [Test]
    public void SaysWhatCannotBeHadBack()
    {
        using C3dCapture source = new Capture
        {
            Labels = ["Toe", "*1", "*2", "Knee"],
            Point = (frame, point) => point == 1 + (frame % 2) ? null : new Vec3(point, 1, 1),
            Channels = [.. "12345678".Select(digit => $"{digit}")],
        }.With("POINT:UNITS", "m").With("POINT:MOMENTS", "Knee").WithPlates([3], [100, 200, -40], unit: 1000)
            .With("FORCE_PLATFORM:FPCOPPOLY", 0, 0, 0, 0, 0, 0.1f).Open();
        Export(source, out string[] warnings).Dispose();

        Assert.That(warnings, Has.One.Contains("some state no unit").And.One.Contains("2 unlabeled points become 1")
            .And.One.Contains("--kistler-correction was not applied"));
    }

    [Test]
    public void ALongLabelIsCutBetweenCharacters()
    {
        using C3dCapture source = new Capture { Labels = ["a" + new string('\u00E9', 100)] }
            .Open(new() { CodePage = C3dOptions.FindCodePage("1252") });
        using C3dCapture again = Export(source, out string[] warnings);

        Assert.That(Names.Readable(again.File.PointLabels[0]), Is.EqualTo("a" + new string('é', 59)));
        Assert.That(warnings, Is.EqualTo(["labels are cut to 120 bytes"]));
    }

    private static Capture Gait(float scale, int first = 101)
    {
        float start = (first - 1) / 100f;
        return new Capture
        {
            Scale = scale,
            First = Math.Min(first, ushort.MaxValue),
            Frames = 10,
            Labels = ["Ann:Knee", "Ann:Toe", "Bob:Toe", "Bob:Knee", "*4", "Bob:Length", "Ann:Hip"],
            Point = (frame, point) => (frame, point) == (3, 0) ? null : new Vec3(frame, point, 2),
            Segments = ["Ann:head", "Bob:head"],
            HeaderEvents = [(start + 0.04f, "Go  ")],
        }.With("POINT:UNITS", "m").With("POINT:ANGLES", "Knee").With("POINT:ANGLE_UNITS", "deg")
            .With("POINT:TYPE_GROUPS", "STRAINS", "STRAIN", "MODELED_MARKERS", "MODELED_MARKER")
            .With("POINT:STRAINS", "Bob:Length").With("POINT:STRAIN_UNITS", "%")
            .With("POINT:MODELED_MARKERS", "Ann:Hip").With("POINT:DESCRIPTIONS", "Flexion")
            .With("PROCESSING:BODYMASS", 70f)
            .With("TRIAL:ACTUAL_START_FIELD", first, first >> 16).With("TRIAL:ACTUAL_END_FIELD", first + 9, first >> 16)
            .WithEvents(("Bob", "Left", "Early", start - 1), ("Ann", "Left", "Strike", start + 0.05f),
                ("Bob", "Right", "Off", start + 0.06f), ("Bob", "Left", "Late", start + 0.07f));
    }

    private static C3dCapture Export(
        C3dCapture source, out string[] warnings, int skipped = 0, int count = int.MaxValue,
        HashSet<string>? subjects = null, C3dOptions? options = null)
    {
        void Pass(Action<Frame> take)
        {
            IFrameReader reader = source.Read(skipped);
            for (int i = 0; i < count && reader.Next() is { } frame; i++)
                take(frame);
        }
        var survey = new Survey { Source = source, Skipped = skipped, Subjects = subjects };
        var output = new MemoryStream();
        Pass(survey.Add);
        var exporter = new C3dExporter(survey, output);
        Pass(exporter.Write);
        exporter.Finish();
        warnings = [.. exporter.Warnings];
        return C3dCapture.Open(output, options);
    }
}
