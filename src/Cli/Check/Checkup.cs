using DataStream.Cli.Live;
using DataStream.Core.Clients;
using DataStream.Core.Conversation;
using DataStream.Core.Network;
using DataStream.Core.Platform;

namespace DataStream.Cli.Check;

/// <summary>Goes through the stages of a connection, and then surveys the stream.</summary>
internal sealed class Checkup : IDisposable
{
    private const double ProbeSeconds = 1, BurstSeconds = 1;

    private static readonly (string Key, string Title)[] StageNames =
        [("name", "Name"), ("tcp", "TCP"), ("greeting", "Greeting"), ("first_frame", "First frame")];

    private readonly string _host;
    private readonly double _timeout;
    private readonly Census _census = new();
    private readonly Lock _surveyLock = new();
    private readonly LiveStream _stream;
    private readonly List<Stage> _stages = [];

    public Checkup(string host, double timeout)
    {
        (_host, _timeout) = (host, timeout);
        _stream = new LiveStream
        {
            OnFrame = (view, _) =>
            {
                lock (_surveyLock)
                    _census.Add(view);
            },
            OnLost = loss => _census.Loss ??= loss,
            OnFlaw = flaw => _census.Flaw ??= flaw,
        };
    }

    /// <summary>Told of each stage as soon as it is settled.</summary>
    public Action<Stage>? OnStage { get; init; }

    private Client Client => _stream.Client;

    public async Task<Report> Run(double duration, CancellationToken stop)
    {
        Client.SetConnectionTimeout((uint)(_timeout * 1000));
        ConnectionStage? failed = await Client.TryConnect(_host, stop) ? null : Client.FailedStage;
        _census.Offered = Client.Offered ?? _census.Offered;
        if (failed == ConnectionStage.Name)
            return Fail(Diagnosis.NameUnknown(_host, Client.LastError));
        Settle(true, await Addresses(stop));
        if (failed == ConnectionStage.Tcp)
            return Fail(Diagnosis.Unreachable(_host, Client.LastError));
        Settle(true, "connected");
        if (failed == ConnectionStage.Greeting)
        {
            return Fail(_stream.Traffic.HasPackets
                ? Diagnosis.Lost(new RouteEnd(EndKind.Malformed, Client.LastError))
                : Diagnosis.OtherProtocol(Client.LastError));
        }
        Settle(true, "a DataStream server");

        double asked = Clock.System.Now;
        lock (_surveyLock)
            _census.BeginMeasurement(asked);
        _stream.Subscribe();
        if (!await Until(() => _census.Health.Frames > 0, _timeout, stop))
        {
            return Fail(_census.Loss is { } loss
                ? Diagnosis.Lost(loss)
                : Diagnosis.NoFrames(_timeout, _stream.Traffic.Description));
        }
        Settle(true, $"after {Math.Max(_census.FirstArrival - asked, 0) * 1000:0} ms");

        if (await Measure(duration, stop))
            await Probe(stop);
        _stream.Dispose();
        return new Report(_host, _stages, [.. Diagnosis.Of(_census, _timeout)], _census);
    }

    public void Dispose() => _stream.Dispose();

    /// <summary>Goes on past the duration to see out a freeze and its burst. False if frames have stopped.</summary>
    private async Task<bool> Measure(double duration, CancellationToken stop)
    {
        await Until(() => false, duration, stop);
        (double due, long frames) = (Clock.System.Now, _census.Health.Frames);
        bool goesOn = await Until(() => _census.Health.Frames > frames, _timeout, stop);
        if (goesOn)
            await Until(() => !_census.Freezes.AwaitsBurst, BurstSeconds, stop);
        lock (_surveyLock)
            _census.EndMeasurement(goesOn ? Clock.System.Now : due);
        return goesOn;
    }

    /// <summary>Asks for the other kinds of data. Clients never ask for both kinds of segment at once.</summary>
    private async Task Probe(CancellationToken stop)
    {
        if (DataKind.Lightweight.IsIn(_census.Offered))
            Client.Switch(on: DataKinds.LightweightSegment, off: DataKinds.Segment);
        Client.Switch(on: DataKinds.MarkerRay | DataKinds.Centroid);
        if (!await Until(() => _census.Probed > 0, _timeout, stop))
            return;
        DataKind[] kinds = [DataKind.Lightweight, DataKind.Rays, DataKind.Centroids];
        await Until(() => !kinds.Any(_census.IsWithheld), ProbeSeconds, stop);
    }

    /// <summary>False when the time ran out, or the connection was lost, first.</summary>
    private async Task<bool> Until(Func<bool> isDone, double seconds, CancellationToken stop)
    {
        for (double deadline = Clock.System.Now + seconds; ; await Task.Delay(10, stop))
        {
            double now = Clock.System.Now;
            Client.ReadArrived();
            lock (_surveyLock)
            {
                _census.Freezes.CaughtUp(now);
                if (isDone())
                    return true;
                if (_census.Loss is not null || now >= deadline)
                    return false;
            }
        }
    }

    private async Task<string> Addresses(CancellationToken stop)
    {
        try
        {
            return await Task.Run(() => string.Join(", ", HostAddress.ParseRoutes(_host, out _)
                .SelectMany(route => HostAddress.Resolve(route.Name)).Distinct()), stop)
                .WaitAsync(TimeSpan.FromSeconds(_timeout), stop);
        }
        catch (Exception error) when (error is ConnectionException or TimeoutException)
        {
            return "at least one route resolves";
        }
    }

    private void Settle(bool? passed, string? detail)
    {
        (string key, string title) = StageNames[_stages.Count];
        _stages.Add(new Stage(key, title, passed, detail));
        OnStage?.Invoke(_stages[^1]);
    }

    private Report Fail(Problem problem)
    {
        Settle(false, problem.Message);
        while (_stages.Count < StageNames.Length)
            Settle(null, null);
        return new Report(_host, _stages, [problem], null);
    }
}
