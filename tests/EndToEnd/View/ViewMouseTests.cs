using System.Numerics;
using DataStream.Core.Geometry;
using DataStream.Core.Wire;
using DataStream.Server;
using DataStream.Tests.Live;
using PuppeteerSharp.Input;

namespace DataStream.Tests.View;

/// <summary>A point is found on the screen by choosing it from the plot's menu, which rings it.</summary>
internal sealed class ViewMouseTests
{
    [Test]
    public async Task AClickPicksALiveMarkerAndADragDoesNot()
    {
        using StreamServer server = new MockLab { Name = "<b>Wand", IsYUp = true }.Serve();
        using var viewer = new Viewer($"{server.EndPoint}");
        await using Tab tab = await Tab.Open(viewer.Url, Tab.KeepPixels);
        Vector2 marker = await Find(tab, "<b>Wand · M3");
        Assert.That(await IsPaleAt(tab, marker), "the ring is where the marker is drawn");
        await tab.Press("Escape");
        await tab.Hides("#card");

        await Drag(tab, marker, MouseButton.Left, new Vector2(2, 1));
        await tab.Reads("#card-name", "M3");
        await tab.Reads("#card-kind", "Marker of <b>Wand");
        await tab.Reads("#card dl", "X100.0 mmY300.0 mmZ1100.0 mm");
        const string Red = "r > 240 && g < 110 && b < 110", Blue = "r < 110 && b > 240";
        await tab.Paints("#plot", Red);
        await tab.Page.ClickAsync("#axes .z");
        await tab.Paints("#plot", Red, expected: false);
        await tab.Paints("#plot", Blue);

        await Drag(tab, marker + new Vector2(150, 0), MouseButton.Left);
        await tab.Hides("#card");
        await tab.Reads("#output :checked", "<b>Wand · Fz");
        await Drag(tab, marker, MouseButton.Left, new(40, 0), Vector2.Zero);
        await Drag(tab, marker, MouseButton.Right);
        Assert.That(await tab.Texts("#card:not([hidden])"), Is.Empty);
        Assert.That(tab.Errors, Is.Empty);
    }

    [Test]
    public async Task TheMouseOrbitsPansAndZoomsAPausedFileAndPicksItsBones()
    {
        using var scratch = new Scratch();
        string path = scratch.PathOf("leg.mcap");
        Session.Record(path, 1, _ => (0, 0), (objects, _, _) => WriteLeg(objects));
        using var viewer = new Viewer(path);
        await using Tab tab = await Tab.Open(viewer.Url);
        await tab.Shows("#subjects", "Leg");
        await tab.Press("Home");
        async Task<(Vector2 Hip, Vector2 Knee, Vector2 Front)> Look() =>
            (await Find(tab, "Leg · Thigh"), await Find(tab, "Leg · Shank"), await Find(tab, "Leg · Front"));
        (Vector2 hip, Vector2 knee, Vector2 front) = await Look();

        await Drag(tab, Vector2.Lerp(hip, knee, 0.6f), MouseButton.Left);
        await tab.Reads("#card-name", "Thigh");
        await tab.Reads("#card-kind", "Segment of Leg");
        await tab.Reads("#card dl", "X0.0 mmY0.0 mmZ900.0 mm");

        await Drag(tab, knee, MouseButton.Right, new Vector2(50, -20));
        (Vector2 Hip, Vector2 Knee, Vector2 Front) panned = await Look();
        Assert.That(Vector2.Distance(panned.Hip - hip, new(50, -20)), Is.LessThan(10));
        Assert.That(Vector2.Distance(panned.Knee - knee, new(50, -20)), Is.LessThan(10));

        await tab.Page.Mouse.WheelAsync(0, 600);
        await Settle(tab);
        (Vector2 Hip, Vector2 Knee, Vector2 Front) far = await Look();
        Assert.That((far.Hip - far.Knee).Length() / (hip - knee).Length(), Is.InRange(0.5, 0.85));

        // A drag of half the view's height is half a turn.
        await Drag(tab, far.Knee, MouseButton.Left, new Vector2((float)(await tab.BoxOf("#stage")).Height / 2, 0));
        (Vector2 Hip, Vector2 Knee, Vector2 Front) turned = await Look();
        Assert.That(front.X - knee.X, Is.GreaterThan(20));
        Assert.That(turned.Front.X - turned.Knee.X, Is.LessThan(-20));

        await tab.Page.ClickAsync("#fit");
        (hip, knee, _) = await Look();
        Assert.That((hip - knee).Length(), Is.GreaterThan(1.15 * (turned.Hip - turned.Knee).Length()));
        Assert.That(tab.Errors, Is.Empty);
    }

    private static void WriteLeg(WireWriter objects)
    {
        objects.WriteSubject(1, "Leg".Utf8(), [new(1, 0, "Thigh".Utf8()), new(2, 1, "Shank".Utf8())],
            [new MarkerSpec(1, 2, "Front".Utf8())]);
        objects.WriteListObject<uint, PoseRecord>(
            ObjectType.GlobalPoses, 1, [new(1, Packets.At(0, 0, 900)), new(2, Packets.At(0, 0, 300))]);
        objects.WriteListObject<LabeledMarkerRecord>(
            ObjectType.LabeledMarkers, [new(1, 1, new PointRecord(7, new Vec3(400, 0, 300), default, 0))]);
    }

    private static async Task<Vector2> Find(Tab tab, string point)
    {
        await tab.Shows("#subjects", "markers");
        await tab.Page.SelectAsync("#output", point);
        await Settle(tab);
        PuppeteerSharp.BoundingBox ring = await tab.BoxOf("#ring");
        return new Vector2((float)(ring.X + (ring.Width / 2)), (float)(ring.Y + (ring.Height / 2)));
    }

    /// <summary>Waits until the ring, and so the camera, is still.</summary>
    private static Task Settle(Tab tab) => tab.Until("""
        async () => {
          const next = () => new Promise(requestAnimationFrame).then(() => ring.getBoundingClientRect());
          await next();
          const before = await next();
          await new Promise(done => setTimeout(done, 100));
          const after = await next();
          return !ring.hidden && Math.hypot(after.x - before.x, after.y - before.y) < 0.02;
        }
        """);

    /// <summary>Presses a button, moves by way of offsets from there, and lets go.</summary>
    private static async Task Drag(Tab tab, Vector2 start, MouseButton button, params Vector2[] offsets)
    {
        await tab.Page.Mouse.MoveAsync((decimal)start.X, (decimal)start.Y);
        await tab.Page.Mouse.DownAsync(new ClickOptions { Button = button });
        foreach (Vector2 offset in offsets)
            await tab.Page.Mouse.MoveAsync((decimal)(start.X + offset.X), (decimal)(start.Y + offset.Y));
        await tab.Page.Mouse.UpAsync(new ClickOptions { Button = button });
    }

    private static Task<bool> IsPaleAt(Tab tab, Vector2 spot) => tab.Page.EvaluateFunctionAsync<bool>("""
        (x, y) => {
          const [pen, box] = [new OffscreenCanvas(1, 1).getContext('2d'), stage.getBoundingClientRect()];
          pen.drawImage(stage, Math.round(box.x - x), Math.round(box.y - y));
          return pen.getImageData(0, 0, 1, 1).data.every(level => level > 90);
        }
        """, spot.X, spot.Y);
}
