using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Exports;

/// <summary>Carries arguments across the boundary. A null pointer is never followed.</summary>
internal static unsafe partial class Native
{
    public static ReadOnlySpan<byte> Text(byte* text) => MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);

    public static Span<T> Array<T>(T* items, uint size) where T : unmanaged =>
        items == null ? default : new Span<T>(items, (int)Math.Min(size, int.MaxValue));

    public static Action<nint>? Callback(nint function, nint handle) =>
        function == 0 ? null : context => CallBack(function, handle, context);

    /// <summary>Stores text, cut to fit and always terminated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(byte* buffer, int size, ReadOnlySpan<byte> text)
    {
        if (buffer == null || size <= 0)
            return;
        int length = Math.Min(text.Length, size - 1);
        text[..length].CopyTo(new Span<byte>(buffer, length));
        buffer[length] = 0;
    }

    public static void Store<T>(T* target, T value) where T : unmanaged
    {
        if (target != null)
            *target = value;
    }

    public static void StoreWhatFits<T>(void* target, uint size, T* value) where T : unmanaged =>
        NativeMemory.Copy(value, target, Math.Min(size, (uint)sizeof(T)));

    [LibraryImport("guard", EntryPoint = "host_is_loading")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool IsLoading();

    [LibraryImport("guard", EntryPoint = "host_call_back")]
    [UnmanagedCallConv(CallConvs = [typeof(CallConvCdecl)])]
    private static partial void CallBack(nint function, nint handle, nint context);
}
