namespace DataStream.Formats;

/// <summary>Puts the system's refusals of a file into a few words.</summary>
internal static class FileErrors
{
    /// <summary>.NET reports a file that has reached its largest size as an argument out of range.</summary>
    public static bool IsWriteFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    public static string WriteCause(Exception error) => error switch
    {
        DirectoryNotFoundException => "no such folder",
        UnauthorizedAccessException => "permission denied",
        ArgumentOutOfRangeException => "it has reached the largest file size that the system allows",
        // The rest of the system's message is a path, perhaps of a temporary file.
        _ => error.Message.Split(" : '")[0],
    };

    /// <summary>
    /// Opens a file and hands it to <paramref name="read"/>, which takes it over unless it fails. Throws
    /// <see cref="InvalidDataException"/> or <see cref="IOException"/>, with a message that starts with the path.
    /// </summary>
    public static T Open<T>(string path, Func<Stream, T> read)
    {
        FileStream? stream = null;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            T result = read(stream);
            stream = null;
            return result;
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                FileNotFoundException or DirectoryNotFoundException => "no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "a folder, not a file" : "permission denied",
                _ => error.Message,
            };
            throw new IOException($"{path}: {cause}", error);
        }
        finally
        {
            stream?.Dispose();
        }
    }
}
