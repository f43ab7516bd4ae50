using System.Net;
using System.Net.Sockets;
using DataStream.Core.Wire;
using DataStream.Server.Delivery;
using DataStream.Server.Frames;

namespace DataStream.Server;

/// <summary>Serves a source to any number of clients, from construction until it is disposed.</summary>
internal sealed class StreamServer : IDisposable
{
    private static readonly ObjectType[] ControlTypes =
    [
        ObjectType.Haptics, ObjectType.Ping, ObjectType.TypeList, ObjectType.FrameRequest, ObjectType.Contents,
        ObjectType.StartMulticast, ObjectType.StopMulticast, ObjectType.Filter, ObjectType.NextFrameRequest,
    ];

    private readonly IFrameSource _source;
    private readonly ServerOptions _options;
    private readonly Socket _listener;
    private readonly byte[] _greeting;
    private readonly HapticsBoard _haptics;
    private readonly SharedPackets _packets = new();
    private readonly Lock _gate = new();
    private readonly Lock _publishing = new();
    private readonly Dictionary<ClientConnection, Thread> _clients = [];
    private readonly CancellationTokenSource _stop = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Thread _requests;
    private readonly Thread? _clock;
    private SourceFrame? _latest;
    private string? _lastRefusal;

    /// <exception cref="SocketException">It cannot listen there.</exception>
    public StreamServer(IFrameSource source, ServerOptions? options = null)
    {
        (_source, _options) = (source, options ?? new ServerOptions());
        _greeting = Greeting(source);
        _haptics = new HapticsBoard(_options.HapticsChanged);
        _listener = new Socket(_options.Address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        FrameReader? reader = null;
        try
        {
            if (_options.Address.Equals(IPAddress.IPv6Any))
                _listener.DualMode = true;
            // .NET lets Bind take a port in TIME_WAIT. Its ReuseAddress would also let two servers share one.
            _listener.Bind(new IPEndPoint(_options.Address, _options.Port));
            _listener.Listen();
            _listener.Blocking = false;
            EndPoint = (IPEndPoint)_listener.LocalEndPoint!;
            reader = _options.Step ? null : new FrameReader(source);
            _latest = reader?.Next();
        }
        catch
        {
            reader?.Dispose();
            _listener.Dispose();
            throw;
        }
        _clock = reader is null ? null : Spawn("vds clock", () => RunClock(reader));
        _requests = Spawn("vds read", ReadRequests);
    }

    /// <summary>Where it listens. As text, this is a host to connect to.</summary>
    public IPEndPoint EndPoint { get; }

    /// <summary>Completes on disposal, or fails with the error that stopped the source.</summary>
    public Task Ended => _ended.Task;

    /// <summary>Closes every connection and waits for every thread.</summary>
    public void Dispose()
    {
        if (_stop.IsCancellationRequested)
            return;
        _stop.Cancel();
        _requests.Join();
        _listener.Dispose();
        _clock?.Join();
        Thread[] writers;
        lock (_gate)
            writers = [.. _clients.Values];
        Array.ForEach(writers, writer => writer.Join());
        _stop.Dispose();
        _ended.TrySetResult();
    }

    private static byte[] Greeting(IFrameSource source)
    {
        var packet = new WireWriter();
        using (packet.BeginPacket())
            packet.WriteListObject<ObjectType>(ObjectType.TypeList, [.. source.Types.Union(ControlTypes).Order()]);
        return packet.Written.ToArray();
    }

    private static Thread Spawn(string name, ThreadStart work)
    {
        var thread = new Thread(work) { IsBackground = true, Name = name };
        thread.Start();
        return thread;
    }

    private void RunClock(FrameReader reader)
    {
        try
        {
            using (reader)
                new FrameClock(reader, _options.Rate).Run(_latest!, Publish, _stop.Token);
        }
        catch (Exception error)
        {
            _ended.TrySetException(error);
        }
    }

    private void Publish(SourceFrame frame)
    {
        _packets.Begin(frame);
        ClientConnection[] clients;
        lock (_gate)
            (_latest, clients) = (frame, [.. _clients.Keys]);
        lock (_publishing)
        {
            foreach (ClientConnection client in clients)
                client.Offer(frame);
        }
        foreach (ClientConnection client in clients)
            client.Multicast(frame);
    }

    private void ReadRequests()
    {
        try
        {
            new RequestLoop(_listener, Accept, _publishing).Run(_stop.Token);
        }
        catch (Exception error)
        {
            _ended.TrySetException(error);
        }
    }

    private (ClientConnection? Client, bool Failed) Accept()
    {
        Socket? socket = null;
        try
        {
            socket = _listener.Accept();
            lock (_gate)
            {
                if (_clients.Count >= _options.MaxClients)
                    return Refuse($"the limit is {_options.MaxClients}", failed: false);
                Outbox outbox = _latest is null ? new StepOutbox(_source, _options.Rate) : new LiveOutbox(_latest);
                var client = new ClientConnection(socket, outbox, _packets, _haptics, _options);
                _clients[client] = Spawn("vds write", () => Serve(client));
                (socket, _lastRefusal) = (null, null);
                return (client, false);
            }
        }
        catch (Exception error) when (error is SocketException or OutOfMemoryException)
        {
            return Refuse(error.Message, failed: true);
        }
        finally
        {
            socket?.Dispose();
        }
    }

    private (ClientConnection? Client, bool Failed) Refuse(string reason, bool failed)
    {
        if (reason != _lastRefusal)
            _options.Warn($"cannot take another client: {reason}");
        _lastRefusal = reason;
        return (null, failed);
    }

    private void Serve(ClientConnection client)
    {
        using (client)
            client.Run(_greeting);
        lock (_gate)
            _clients.Remove(client);
    }
}
