using System.Net;
using System.Net.Sockets;
using System.Reflection;
using System.Text;
using DataStream.Core.Network;

namespace DataStream.Cli.View;

/// <summary>
/// Serves the page and its feed to browsers on this machine. A page asks for each update when it is ready for one, so
/// nothing is kept for it, however slow it is.
/// </summary>
internal sealed class WebServer : IDisposable
{
    public const int UsualPort = 8800;

    private const int MostRepliesAtOnce = 64, PortAttempts = 10;

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static readonly TimeSpan LongestReply = TimeSpan.FromSeconds(10);

    private readonly Dictionary<string, Reply> _files = LoadFiles();
    private readonly HttpListener _listener;
    private readonly Feed _feed;
    private int _replying;

    /// <param name="port">Null for the usual port if it is free; 0 for any.</param>
    /// <exception cref="CommandException">It cannot listen.</exception>
    public WebServer(int? port, Feed feed)
    {
        _feed = feed;
        for (int attempt = 1; ; attempt++)
        {
            int chosen = port > 0 ? port.Value : port is null && attempt == 1 ? UsualPort : FreePort();
            try
            {
                _listener = Listen(chosen);
                Url = $"http://127.0.0.1:{chosen}/";
                return;
            }
            catch (HttpListenerException error) when (port > 0 || attempt == PortAttempts)
            {
                throw new CommandException(ExitCode.Network,
                    $"cannot listen on 127.0.0.1:{chosen}: {error.Message}. Choose another with --port (0 picks one)");
            }
            catch (HttpListenerException)
            {
                // Any free port will do, and someone else has this one.
            }
        }
    }

    public string Url { get; }

    public async Task Serve()
    {
        while (true)
            _ = Answer(await _listener.GetContextAsync());
    }

    public void Dispose() => _listener.Abort();

    // HttpListener cannot pick a port itself.
    private static int FreePort()
    {
        using var probe = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        probe.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return ((IPEndPoint)probe.LocalEndPoint!).Port;
    }

    private static HttpListener Listen(int port)
    {
        var listener = new HttpListener { Prefixes = { $"http://127.0.0.1:{port}/" } };
        listener.Start();
        try
        {
            if (HostAddress.Resolve("localhost").All(IPAddress.IsLoopback))
                listener.Prefixes.Add($"http://localhost:{port}/");
        }
        catch (Exception error) when (error is HttpListenerException or ConnectionException)
        {
            // The name is a convenience; the address that is printed works without it.
        }
        return listener;
    }

    private static Dictionary<string, Reply> LoadFiles()
    {
        Assembly assembly = typeof(WebServer).Assembly;
        return assembly.GetManifestResourceNames().ToDictionary(name => name == "index.html" ? "/" : $"/{name}", name =>
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            // three.js's add-ons import it by a bare name; an import map would need an inline script.
            string text = reader.ReadToEnd()
                .Replace("from 'three';", "from './three.module.js';", StringComparison.Ordinal);
            string type = Path.GetExtension(name) switch
            {
                ".html" => "text/html",
                ".css" => "text/css",
                ".js" => "text/javascript",
                ".svg" => "image/svg+xml",
                _ => "text/plain",
            };
            return new Reply(HttpStatusCode.OK, type, Encoding.UTF8.GetBytes(text));
        });
    }

    /// <summary>
    /// A foreign Host is a site that has pointed its own name at this machine. Any port is allowed there, because a
    /// tunnel may change it.
    /// </summary>
    private static bool IsOurs(HttpListenerRequest request)
    {
        string host = request.Headers["Host"] ?? "";
        return request.IsLocal && host.Split(':')[0].ToLowerInvariant() is "127.0.0.1" or "localhost"
            && (request.Headers["Origin"] is not { } origin || origin == $"http://{host}")
            && (request.Headers["Sec-Fetch-Site"] is null or "same-origin" or "none"
                || request.Headers["Sec-Fetch-Mode"] == "navigate");
    }

    private Reply Choose(HttpListenerRequest request)
    {
        if (!IsOurs(request))
            return Refusal(HttpStatusCode.Forbidden, "Only this machine's own page may ask.");
        if (request.HttpMethod != "GET")
            return Refusal(HttpStatusCode.MethodNotAllowed, "Only GET is served.");
        string path = request.Url!.AbsolutePath;
        return path == "/update"
            ? new Reply(HttpStatusCode.OK, "application/json", _feed.Update(new Query(request.QueryString)))
            : _files.GetValueOrDefault(path) ?? Refusal(HttpStatusCode.NotFound, "No such page.");
    }

    private static Reply Refusal(HttpStatusCode status, string reason) =>
        new(status, "text/plain", Encoding.UTF8.GetBytes(reason + "\n"));

    private async Task Answer(HttpListenerContext context)
    {
        HttpListenerResponse response = context.Response;
        try
        {
            Reply reply = Interlocked.Increment(ref _replying) > MostRepliesAtOnce
                ? Refusal(HttpStatusCode.ServiceUnavailable, "Too many requests at once.")
                : Choose(context.Request);
            response.StatusCode = (int)reply.Status;
            response.ContentType = $"{reply.Type}; charset=utf-8";
            response.ContentLength64 = reply.Body.Length;
            response.Headers["Content-Security-Policy"] = Policy;
            response.Headers["X-Content-Type-Options"] = "nosniff";
            response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
            response.Headers["Cache-Control"] = "no-store";
            await response.OutputStream.WriteAsync(reply.Body).AsTask().WaitAsync(LongestReply);
            response.Close();
        }
        catch (Exception error)
        {
            response.Abort();
            if (error is not (HttpListenerException or IOException or TimeoutException or ObjectDisposedException))
                Terminal.Warning($"cannot answer the browser: {error.Message}");
        }
        finally
        {
            Interlocked.Decrement(ref _replying);
        }
    }

    private sealed record Reply(HttpStatusCode Status, string Type, byte[] Body);
}
