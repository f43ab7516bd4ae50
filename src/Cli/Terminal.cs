using System.Collections.Concurrent;

namespace DataStream.Cli;

/// <summary>
/// Prints messages from a thread of its own, so that a closed or unread pipe never stalls or ends a command. Lines
/// are dropped when too many wait: write a command's data to <see cref="Console.Out"/> instead.
/// </summary>
internal static class Terminal
{
    private const int MaxWaitingLines = 4096;

    private static readonly BlockingCollection<(Kind Kind, string Text)> Lines = new(MaxWaitingLines);
    private static readonly Lazy<Thread> Printer = new(() =>
    {
        var thread = new Thread(PrintLines) { IsBackground = true, Name = "vds print" };
        thread.Start();
        return thread;
    });

    private static int _unprinted;

    private enum Kind { Output, Error, Progress }

    /// <summary>A line on standard output.</summary>
    public static void Status(string text) => Add(Kind.Output, text);

    public static void Warning(string text) => Add(Kind.Error, $"vds: warning: {text}");

    public static void Error(string text) => Add(Kind.Error, $"vds: {text}");

    /// <summary>A line that follows an error.</summary>
    public static void Hint(string text) => Add(Kind.Error, text);

    /// <summary>A short line on standard error that the next line of any kind replaces; only on a terminal.</summary>
    public static void Progress(string text)
    {
        if (!Console.IsErrorRedirected && Lines.Count == 0)
            Add(Kind.Progress, text);
    }

    /// <summary>Text from a file or the network, with nothing left in it that could drive a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? $"\\x{(int)letter:x2}" : letter.ToString()));

    /// <summary>Clears the progress line, and gives waiting lines a moment to get out.</summary>
    public static void Flush()
    {
        if (Printer.IsValueCreated)
            Add(Kind.Progress, "");
        SpinWait.SpinUntil(() => Volatile.Read(ref _unprinted) <= 0, TimeSpan.FromSeconds(2));
    }

    private static void Add(Kind kind, string text)
    {
        _ = Printer.Value;
        Interlocked.Increment(ref _unprinted);
        if (!Lines.TryAdd((kind, Printable(text))))
            Interlocked.Decrement(ref _unprinted);
    }

    private static void PrintLines()
    {
        int progressWidth = 0;
        foreach ((Kind kind, string text) in Lines.GetConsumingEnumerable())
        {
            try
            {
                string progress = kind == Kind.Progress ? text : "";
                if (progress.Length + progressWidth > 0)
                    Console.Error.Write($"\r{progress.PadRight(progressWidth)}\r");
                progressWidth = progress.Length;
                if (kind != Kind.Progress)
                    (kind == Kind.Error ? Console.Error : Console.Out).WriteLine(text);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The stream is closed or its disk is full, and there is nowhere else to say so.
            }
            Interlocked.Decrement(ref _unprinted);
        }
    }
}
