using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Microsoft.Win32.SafeHandles;

namespace DataStream.Core.Platform;

/// <summary>A path from a C program: UTF-8 if it can be, and otherwise what fopen takes it for.</summary>
internal static unsafe class NativePath
{
    public static string Text(ReadOnlySpan<byte> path)
    {
        if (Utf8.IsValid(path) || !OperatingSystem.IsWindows())
            return Encoding.UTF8.GetString(path);
        fixed (byte* start = path)
            return Marshal.PtrToStringAnsi((nint)start, path.Length);
    }

    /// <summary>Makes the file, or empties it. The stream has no buffer.</summary>
    public static FileStream Create(ReadOnlySpan<byte> path)
    {
        if (Utf8.IsValid(path) || OperatingSystem.IsWindows())
            return new FileStream(Text(path), FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        if (!OperatingSystem.IsLinux())
            throw new IOException("the path is not UTF-8");
        int descriptor = Linux.Open([.. path, 0], Linux.CreateForWriting, Linux.ReadAndWriteForAll);
        return descriptor < 0 ? throw new IOException(Marshal.GetLastPInvokeErrorMessage())
            : new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Write, bufferSize: 0);
    }
}
