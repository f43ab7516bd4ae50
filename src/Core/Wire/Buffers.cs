namespace DataStream.Core.Wire;

internal static class Buffers
{
    private const int LargeSize = 1024 * 1024;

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
