using System.Net;
using System.Net.Sockets;
using System.Reflection;

namespace DataStream.BindingChecks;

/// <summary>What tests/EndToEnd/Bindings runs on each runtime. The host is a stepping server.</summary>
internal static class Scenarios
{
    public static void HasTheIdentityThatCompiledProgramsAskFor(string host)
    {
        Assembly assembly = typeof(Client).Assembly;
        Check.Equal(
            assembly.FullName, "ViconDataStreamSDK_DotNET, Version=0.0.0.0, Culture=neutral, PublicKeyToken=null");
        Type[] outputs =
            [.. assembly.GetExportedTypes().Where(type => type.Name.StartsWith("Output_", StringComparison.Ordinal))];
        Check.That(outputs.Length > 120);
        foreach (Type type in outputs.Concat([typeof(Client), typeof(RetimingClient)]))
        {
            Check.That(type is { IsClass: true, IsSealed: false, IsNested: false } && type.GetProperties().Length == 0);
            Check.That(type.GetConstructor([]) is not null);
            Check.That(!type.GetMethods().SelectMany(method => method.GetParameters()).Any(input => input.IsOptional));
        }
        Check.Equal(((int)Result.ClientAlreadyConnected, (int)Result.NotPresent, (int)Unit.Katal), (5, 27, 35));
        Check.Equal(typeof(Output_GetGreyscaleBlobSubsampleInfo).GetField("TwiceOffsetX").FieldType, typeof(uint));
        Check.Equal(typeof(Output_GetVideoFrame).GetField("m_Width").FieldType, typeof(ushort));
        using Client client = Connected(host);
        Check.Equal((client.GetVersion().Major, client.GetVersion().Minor), (1u, 12u));
    }

    public static void TakesTheVendorsParameterNamesAndOurs(string host)
    {
        using Client client = Connected(host);
        client.EnableDeviceData();
        client.SetBufferSize(i_BufferSize: 2);
        client.SetBufferSize(BufferSize: 1);
        Fetch(client);
        Check.Equal(client.SetApexDeviceFeedback(bOn: true, DeviceName: "ViconAP_001").Result, Result.Success);
        Check.Equal(client.SetApexDeviceFeedback("ViconAP_001", On: true).Result, Result.HapticAlreadySet);
        client.SetAxisMapping(i_ZAxis: Direction.Right, i_XAxis: Direction.Forward, i_YAxis: Direction.Up);
        Check.That(client.GetAxisMapping() is { XAxis: Direction.Forward, YAxis: Direction.Up });
        client.Disconnect();
        Check.Equal(client.ConnectToMulticast(HostName: "", MulticastIP: "x").Result, Result.InvalidHostName);
        Check.Equal(client.ConnectToMulticast(LocalIP: "127.0.0.1", MulticastIP: "").Result, Result.InvalidMulticastIP);

        using var retimer = new RetimingClient();
        retimer.SetOutputLatency(i_OutputLatency: 3);
        retimer.SetMaximumPrediction(i_MaxPrediction: 40);
        retimer.SetAxisMapping(i_ZAxis: Direction.Right, i_XAxis: Direction.Forward, i_YAxis: Direction.Up);
        Check.Equal((retimer.OutputLatency(), retimer.MaximumPrediction()), (3, 40));
        Check.That(retimer.GetAxisMapping() is { XAxis: Direction.Forward, YAxis: Direction.Up });
    }

    public static void NamesVideoFormats(string host)
    {
        Check.Equal(
            string.Join(" ", Enumerable.Range(0, 8).Select(number => (Output_GetVideoFrame.EFormat)number)),
            "ENoVideo EMono8 EBayerRG8 EBayerGB8 EBayerGR8 EBayerBG8 ERGB888 EBGR888");
        using Client client = Connected(host);
        client.EnableVideoData();
        Fetch(client);
        Output_GetVideoFrame picture = Enumerable.Range(0, (int)client.GetCameraCount().CameraCount)
            .Select(i => client.GetVideoFrame(client.GetCameraName((uint)i).CameraName))
            .First(frame => frame.Result == Result.Success);
        Check.Equal((Output_GetVideoFrame.EFormat)picture.m_Format, Output_GetVideoFrame.EFormat.EMono8);
    }

    public static void ASubclassTakesPartInDisposing(string host)
    {
        var client = new TidyClient();
        Check.Equal(client.Connect(host).Result, Result.Success);
        client.Dispose();
        Check.Equal(client.LastWords, Result.Success);
        Check.Throws<ObjectDisposedException>(() => client.IsConnected());
    }

    public static void GivesReasonsAndCounters(string host)
    {
        using Client client = Connected(host);
        Check.Equal(client.GetFrame(60_000).Result, Result.Success);
        Check.Equal(client.GetStatistics().FramesReceived, 1ul);
        double now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        Check.That(Math.Abs(client.GetFrameArrivalTime().WallClock - now) < 600);
        Check.Equal(client.GetSegmentCount(null!).Result, Result.InvalidSubjectName);
        client.Disconnect();
        Check.Equal(client.Connect("127.0.0.1:gait").Result, Result.InvalidHostName);
        Check.That(client.GetLastError().Error.Contains("gait"));
    }

    public static void FiltersCameras(string host)
    {
        using Client client = Connected(host);
        client.EnableCentroidData();
        Check.Equal(client.SetCameraFilter([2], [], null!).Result, Result.Success);
        Fetch(client);
        Check.Equal(client.GetCentroidCount("Corner1 (1)").CentroidCount, 0u);
        Check.That(client.GetCentroidPosition("Corner2 (2)", 0) is { Result: Result.Success, Accuracy: > 0 });
    }

    public static void Retimes(string host)
    {
        using var client = new RetimingClient();
        client.SetMaximumPrediction(60_000);
        Check.Equal(client.MaximumPrediction(), 60_000);
        Check.Equal(client.Connect(host, 200).Result, Result.Success);
        Check.That(Enumerable.Range(0, 10_000).Any(_ => client.WaitForFrame().Result == Result.Success));
        Check.That(client.GetSegmentGlobalTranslation("Walker", "Pelvis").Translation[2] > 0);
        Check.Equal(client.UpdateFrame(5).Result, Result.InvalidOperation);
    }

    public static void DisposeCancelsConnect(string host)
    {
        var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var client = new Client();
        client.SetConnectionTimeout(uint.MaxValue);
        Task<Result> connecting = Task.Run(() => client.Connect(silent.LocalEndpoint.ToString()).Result);
        using (silent.AcceptSocket())
        {
            client.Dispose();
            Check.Equal(connecting.Result, Result.ClientConnectionFailed);
        }
        silent.Stop();
        client.Dispose();
        Check.Throws<ObjectDisposedException>(() => client.GetFrame());
        Check.Throws<ObjectDisposedException>(() => client.ReadWholeFrame(new WholeFrame()));
    }

    /// <summary>The host has hours between its frames.</summary>
    public static void DisposeWakesGetFrame(string host)
    {
        Client client = Connected(host);
        Fetch(client);
        Task<Result> waiting = Task.Run(() => client.GetFrame(uint.MaxValue).Result);
        Check.That(!waiting.Wait(200));
        client.Dispose();
        Task.WaitAny(waiting);
        // On a busy machine the call may not have begun before Dispose.
        Check.That(waiting.Exception?.InnerException is ObjectDisposedException
            || waiting.Result is Result.NotConnected or Result.InvalidOperation);
    }

    public static void CallsOverlapUntilDisposed(string host)
    {
        Client client = Connected(host);
        using var rounds = new CountdownEvent(4);
        Task[] readers = [.. Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(
            () => Check.Throws<ObjectDisposedException>(() => ReadForEver(client, rounds)),
            TaskCreationOptions.LongRunning))];
        rounds.Wait();
        client.Dispose();
        Task.WaitAll(readers);
    }

    /// <summary>The library holds a second runtime, whose signal handlers must leave the host's working.</summary>
    public static void LeavesTheHostRuntimeWorking(string host)
    {
        Parallel.For(0, 40, _ =>
        {
            // Left to the finalizer.
            Client client = Connected(host);
            Fetch(client);
            Check.Throws<NullReferenceException>(() => Console.Write(Type.GetType("NoSuchType").Name));
            GC.Collect();
            Check.Equal(client.GetSubjectCount().SubjectCount, 2u);
        });
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }

    /// <summary>The host serves AwkwardScene.</summary>
    public static void NamesRoundTrip(string host)
    {
        string[] names =
        [
            "caf\uDCE9", "Gr\u00F6\u00DFe \U0001F480", "\uDCED\uDCB2\uDC80 \uDCC0\uDCAF \uDCF0\uDC9F",
            "\U0001F480\uDC80\uFFFD", new('x', 255), new string('x', 5000) + "\uDCFF",
        ];
        using Client client = Connected(host);
        var frame = new WholeFrame();
        Check.Equal(client.GetWholeFrame(frame), Result.Success);
        Check.Equal(frame.SegmentNames.Length, names.Length);
        for (uint i = 0; i < names.Length; i++)
        {
            Check.Equal(client.GetSubjectName(i).SubjectName, names[i]);
            Check.Equal(frame.SegmentNames[i].SegmentName, names[i]);
            Check.Near(client.GetSegmentGlobalTranslation(names[i], names[i]).Translation, [i, 2, 3]);
        }
    }

    public static void WholeFrameAgreesWithTheGetters(string host)
    {
        using Client client = Connected(host);
        var frame = new WholeFrame();
        Check.Equal(client.ReadWholeFrame(frame), Result.NoFrame);
        Check.Equal(client.GetWholeFrame(frame), Result.Success);
        Check.Equal((frame.SegmentNames.Length, frame.PlateNames.Length), (23, 0));

        EnableEverything(client);
        Check.Equal(client.GetWholeFrame(frame, WholeFrameUnit.Meters), Result.Success);
        Check.Equal((frame.FrameNumber, frame.UnlabeledCount), (client.GetFrameNumber().FrameNumber, 3));
        Check.Equal((frame.PlateNames[0], frame.PlateLengths[0], frame.AnalogSubsamples), ("ForcePlate1", 10u, 10));
        Check.Near(frame.Positions.Select(metres => metres * 1000), frame.SegmentNames.SelectMany(row =>
            client.GetSegmentGlobalTranslation(row.SubjectName, row.SegmentName).Translation));
        Check.Near(frame.Quaternions, frame.SegmentNames.SelectMany(row =>
            client.GetSegmentGlobalRotationQuaternion(row.SubjectName, row.SegmentName).Rotation));
        Check.Near(frame.Markers.Select(metres => metres * 1000), frame.MarkerNames.SelectMany(row =>
            client.GetMarkerGlobalTranslation(row.SubjectName, row.MarkerName).Translation));
        Check.Near(frame.Plates.Skip(9).Take(3), client.GetGlobalForceVector(0, 1).ForceVector);
        Check.Near(frame.AnalogNames.Select((_, row) => frame.Analog[row * 10]), frame.AnalogNames.Select(row =>
            client.GetDeviceOutputValue(row.DeviceName, row.DeviceOutputName, row.DeviceOutputComponentName).Value));

        while (frame.FrameNumber < 260)
            Check.Equal(client.GetWholeFrame(frame), Result.Success);
        Check.That(frame.SegmentNames[22].SubjectName == "Drone" && frame.Positions.Skip(66).All(double.IsNaN));
        client.Disconnect();
        Check.Equal(client.ReadWholeFrame(frame), Result.NotConnected);
        Check.Equal((frame.Positions.Length, frame.SegmentNames.Length, frame.UnlabeledCount), (0, 0, 0));
    }

    public static void WholeFrameAllocatesNothingOnceWarm(string host)
    {
        var allocated = (Func<long>)typeof(GC).GetMethod("GetAllocatedBytesForCurrentThread")
            .CreateDelegate(typeof(Func<long>));
        using Client client = Connected(host);
        EnableEverything(client);
        var frame = new WholeFrame();
        long before = 0;
        for (int i = 0; i < 120; i++)
        {
            before = i == 20 ? allocated() : before;
            Check.That(client.GetWholeFrame(frame) == Result.Success);
        }
        Check.Equal(allocated() - before, 0);
    }

    private static Client Connected(string host)
    {
        var client = new Client();
        client.SetConnectionTimeout(60_000);
        client.SetFrameTimeout(60_000);
        Check.Equal(client.Connect(host).Result, Result.Success);
        client.EnableSegmentData();
        return client;
    }

    private static void Fetch(Client client) => Check.Equal(client.GetFrame().Result, Result.Success);

    public static void MotionAgreesWithTheGetters(string host)
    {
        using Client client = Connected(host);
        var frame = new WholeFrame();
        for (int i = 0; i < 8; i++)
        {
            Fetch(client);
            Check.Equal(client.ReadWholeFrameIn(frame, WholeFrameConvention.Mapped), Result.Success);
        }
        Output_GetSegmentGlobalVelocity velocity = client.GetSegmentGlobalVelocity("Walker", "Pelvis");
        Check.That(!velocity.Occluded && frame.Velocities.Take(3).SequenceEqual(velocity.Linear));
        Check.That(frame.AngularVelocities.Take(3).SequenceEqual(velocity.Angular));
        Check.That(frame.LocalPositions.Skip(3).Take(3)
            .SequenceEqual(client.GetSegmentLocalTranslation("Walker", frame.SegmentNames[1].SegmentName).Translation));
        Check.Equal(frame.Qualities[1], client.GetObjectQuality(frame.SubjectNames[1]).Quality);
        Check.Equal(frame.CaptureMonotonic, client.GetFrameCaptureTime().Monotonic);
        client.ReadWholeFrame(frame);
        Check.Equal((frame.Velocities.Length, frame.SubjectNames.Length, frame.CaptureMonotonic), (0, 0, 0.0));
    }

    public static void RaisesAnEventForEachFrame(string host)
    {
        using Client client = Connected(host);
        using var enough = new ManualResetEventSlim();
        List<uint> numbers = [];
        EventHandler failing = (_, _) => throw new InvalidOperationException("This must not starve the next.");
        void Take(object? sender, EventArgs none)
        {
            numbers.Add(((Client)sender!).GetFrameNumber().FrameNumber);
            if (numbers.Count < 5)
                throw new InvalidOperationException("This must end neither the process nor the frames.");
            client.FrameReceived -= failing + Take;
            enough.Set();
        }
        client.FrameReceived += failing + Take;
        Check.That(enough.Wait(60_000));
        Fetch(client);
        Check.That(numbers.Select(number => number - numbers[0]).SequenceEqual([0u, 1u, 2u, 3u, 4u]));

        client.FrameReceived += (_, _) => GC.Collect();
        Check.Equal(client.GetFrame().Result, Result.InvalidOperation);
        // Left running, for the end of the process to stop.
        Connected(host).FrameReceived += (_, _) => { };
    }

    public static void DisposeWaitsForAHandler(string host)
    {
        for (int i = 0; i < 20; i++)
        {
            Client client = Connected(host);
            using var entered = new ManualResetEventSlim();
            (int begun, int ended) = (0, 0);
            client.FrameReceived += (_, _) =>
            {
                begun++;
                entered.Set();
                for (int call = 0; call < 5000; call++)
                    client.GetFrameNumber();
                ended++;
            };
            Check.That(entered.Wait(60_000));
            client.Dispose();
            Check.Equal(ended, begun);
        }
    }

    public static void CollectsGarbageBesideAHandler(string host)
    {
        using Client client = Connected(host);
        using var arrived = new AutoResetEvent(false);
        client.FrameReceived += (_, _) => arrived.Set();
        for (int i = 0; i < 20; i++)
        {
            GC.Collect();
            Check.That(arrived.WaitOne(60_000));
        }
    }

    public static void EndsThoughAHandlerIsStuck(string host)
    {
        var entered = new ManualResetEventSlim();
        Connected(host).FrameReceived += (_, _) =>
        {
            entered.Set();
            Thread.Sleep(Timeout.Infinite);
        };
        Check.That(entered.Wait(60_000));
    }

    public static void AHandlerCanEndTheProcess(string host)
    {
        Connected(host).FrameReceived += (_, _) => Environment.Exit(0);
        Thread.Sleep(60_000);
        Check.That(false);
    }

    private static void EnableEverything(Client client)
    {
        client.EnableMarkerData();
        client.EnableUnlabeledMarkerData();
        client.EnableDeviceData();
    }

    private static void ReadForEver(Client client, CountdownEvent rounds)
    {
        var frame = new WholeFrame();
        for (int round = 0; ; round++)
        {
            if (round == 100)
                rounds.Signal();
            if (client.GetWholeFrame(frame) == Result.Success)
                Check.Equal(frame.Positions.Length, 3 * frame.SegmentNames.Length);
            Check.That(client.GetSubjectName(0) is { SubjectName: "Walker" } or { Result: not Result.Success });
        }
    }

    private sealed class TidyClient : Client
    {
        public Result LastWords { get; private set; }

        protected override void Dispose(bool disposing)
        {
            LastWords = Disconnect().Result;
            base.Dispose(disposing);
        }
    }
}
