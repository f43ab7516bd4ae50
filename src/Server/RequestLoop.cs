using System.Net.Sockets;

namespace DataStream.Server;

/// <summary>
/// Accepts clients and reads all their requests on one thread, which waits for none of them. Clients answer each frame
/// with a ping, and a thread for each would be woken as often.
/// </summary>
/// <param name="accept">Takes the client that is waiting, or turns it away.</param>
/// <param name="publishing">Held while a frame goes out, so that the pings which answer it are read together.</param>
internal sealed class RequestLoop(
    Socket listener, Func<(ClientConnection? Client, bool Failed)> accept, Lock publishing)
{
    /// <summary>How soon it notices that it is to stop, or that it may try accepting again.</summary>
    private const int IdleMilliseconds = 100;

    /// <summary>How soon it notices that a client which was owed too much may be read again.</summary>
    private const int PausedMilliseconds = 5;

    private readonly Dictionary<Socket, ClientConnection> _clients = [];
    private readonly List<Socket> _ready = [];
    private readonly byte[] _buffer = new byte[4096];
    private long _acceptAgainAt;

    public void Run(CancellationToken stop)
    {
        try
        {
            while (!stop.IsCancellationRequested)
            {
                AwaitReady();
                publishing.Enter();
                publishing.Exit();
                foreach (Socket socket in _ready)
                    Attend(socket);
            }
        }
        finally
        {
            foreach (ClientConnection client in _clients.Values)
                client.EndReading();
        }
    }

    private void AwaitReady()
    {
        _ready.Clear();
        foreach ((Socket socket, ClientConnection client) in _clients)
        {
            if (client.IsClosed)
                Drop(socket);
            else if (!client.IsOwedTooMuch)
                _ready.Add(socket);
        }
        int milliseconds = _ready.Count < _clients.Count ? PausedMilliseconds : IdleMilliseconds;
        if (Environment.TickCount64 >= _acceptAgainAt)
            _ready.Add(listener);
        if (_ready.Count > 0)
            Socket.Select(_ready, null, null, TimeSpan.FromMilliseconds(milliseconds));
        else
            Thread.Sleep(milliseconds);
    }

    private void Attend(Socket socket)
    {
        if (socket == listener)
            Accept();
        else if (!_clients[socket].Read(_buffer))
            Drop(socket);
    }

    private void Drop(Socket socket)
    {
        _clients.Remove(socket, out ClientConnection? ended);
        ended!.EndReading();
    }

    private void Accept()
    {
        (ClientConnection? client, bool failed) = accept();
        if (client is not null)
            _clients.Add(client.Socket, client);
        // Out of descriptors or threads, most likely: trying again at once would spin.
        if (failed)
            _acceptAgainAt = Environment.TickCount64 + IdleMilliseconds;
    }
}
