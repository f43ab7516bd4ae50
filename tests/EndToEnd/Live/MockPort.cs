using System.Net;
using System.Net.Sockets;

namespace DataStream.Tests.Live;

/// <summary>A loopback port that nobody else can have, which refuses connections until told otherwise.</summary>
internal sealed class MockPort : IDisposable
{
    private readonly Socket _socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private Task<Socket>? _client;

    public MockPort(IPEndPoint? where = null) => _socket.Bind(where ?? new IPEndPoint(IPAddress.Loopback, 0));

    public string Host => _socket.LocalEndPoint!.ToString()!;

    /// <summary>Sends the first client these bytes, and then nothing.</summary>
    public void Say(byte[] bytes)
    {
        _socket.Listen();
        _client = Task.Run(async () =>
        {
            Socket client = await _socket.AcceptAsync();
            await client.SendAsync(bytes);
            return client;
        });
    }

    public void Dispose()
    {
        _socket.Dispose();
        if (_client is { IsCompletedSuccessfully: true })
            _client.Result.Dispose();
    }
}
