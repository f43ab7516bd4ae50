namespace DataStream.Core.Wire;

internal static class Buffers
{
    private const int LargeSize = 1024 * 1024;

    /// <summary>
    /// Gives an array at least that length, with slack so that a scene which varies makes no garbage.
    /// </summary>
    /// <returns>The first items of that number, with any contents.</returns>
    public static Span<T> Fit<T>(ref T[] array, int length)
    {
        if (array.Length < length || array.Length > (8L * length) + 4096)
            array = new T[array.Length == 0 ? length : length + (length / 2)];
        return array.AsSpan(0, length);
    }

    /// <summary>
    /// A buffer with any contents. A large one may not take the last eighth of the heap, so that the client that
    /// asks for too much fails and the others carry on.
    /// </summary>
    /// <exception cref="OutOfMemoryException">There is no room.</exception>
    public static byte[] Allocate(int size)
    {
        if (size >= LargeSize)
        {
            long room = (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 * 7) - size;
            if (GC.GetTotalMemory(forceFullCollection: false) > room)
                GC.Collect();
            if (GC.GetTotalMemory(forceFullCollection: false) > room)
                throw new InsufficientMemoryException();
        }
        return GC.AllocateUninitializedArray<byte>(size);
    }
}
