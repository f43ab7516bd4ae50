using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace DataStream.Formats.Gltf;

/// <summary>
/// One array of a <see cref="GlbFile"/>, whose length is known from the start. glTF keeps each node's keys together,
/// while frames bring one key of every node, so each array fills its own part of the file a block at a time.
/// </summary>
/// <param name="offset">In the file's binary chunk.</param>
internal sealed class Accessor(GlbFile file, int index, long offset, long size)
{
    private const int BlockSize = 4096;

    private readonly byte[] _block = new byte[Math.Min(size, BlockSize)];
    private int _waiting;
    private long _written;

    public int Index => index;

    public bool IsComplete => _written + _waiting == size;

    public void Add<T>(in T value) where T : unmanaged
    {
        if (_written + _waiting + Unsafe.SizeOf<T>() > size)
            throw GlbFile.InputChanged();
        if (_waiting + Unsafe.SizeOf<T>() > _block.Length)
            Flush();
        MemoryMarshal.Write(_block.AsSpan(_waiting), in value);
        _waiting += Unsafe.SizeOf<T>();
    }

    public void Flush()
    {
        file.Put(offset + _written, _block.AsSpan(0, _waiting));
        (_written, _waiting) = (_written + _waiting, 0);
    }
}
