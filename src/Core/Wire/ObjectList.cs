using System.Runtime.CompilerServices;

namespace DataStream.Core.Wire;

/// <summary>One object, in place. <see cref="BodyOffset"/> counts from the start of the list that holds it.</summary>
internal readonly ref struct WireObject(ObjectType type, ReadOnlySpan<byte> upToEnd, int bodyOffset)
{
    private readonly ReadOnlySpan<byte> _upToEnd = upToEnd;

    public ObjectType Type { get; } = type;

    public int BodyOffset { get; } = bodyOffset;

    public int BodyLength => _upToEnd.Length - BodyOffset;

    public ReadOnlySpan<byte> Body => _upToEnd[BodyOffset..];

    /// <summary>The header and the body.</summary>
    public ReadOnlySpan<byte> Bytes => _upToEnd[(BodyOffset - Protocol.HeaderSize)..];

    /// <summary>A reader of the body whose positions are offsets into the list.</summary>
    public WireReader Reader => new(_upToEnd, BodyOffset);
}

/// <summary>Walks objects that lie back to back, as in a packet's body.</summary>
internal ref struct ObjectList(ReadOnlySpan<byte> bytes, int start = 0)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;
    private int _next = start;

    public WireObject Current { get; private set; }

    /// <summary>The objects of a whole packet, whose header has been checked.</summary>
    public static ObjectList OfPacket(ReadOnlySpan<byte> packet) => new(packet, Protocol.HeaderSize);

    public readonly ObjectList GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_next >= _bytes.Length)
            return false;
        var reader = new WireReader(_bytes, _next);
        var type = (ObjectType)reader.ReadUInt32();
        int size = reader.ReadCount(1);
        _next = reader.Position + size;
        Current = new WireObject(type, _bytes[.._next], reader.Position);
        return true;
    }
}
