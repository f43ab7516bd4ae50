using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Core;

internal static class NullSpans
{
    /// <summary>Whether a span stands for a caller's null pointer, as opposed to an empty string or array.</summary>
    public static bool IsNull<T>(this ReadOnlySpan<T> span) => Unsafe.IsNullRef(ref MemoryMarshal.GetReference(span));
}
