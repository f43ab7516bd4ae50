namespace ViconDataStreamSDK.DotNET;

/// <summary>Receives the texts of one call. The library cuts text to fit, so a full buffer means a retry.</summary>
internal sealed class TextBuffers
{
    private const int MostTextsInACall = 3;

    [ThreadStatic]
    private static TextBuffers? _ofThisThread;

    private readonly byte[]?[] _buffers = new byte[MostTextsInACall][];

    public static TextBuffers OfThisThread => _ofThisThread ??= new TextBuffers();

    public int Size { get; private set; } = 256;

    public byte[] this[int index] => _buffers[index] ??= new byte[Size];

    public string Read(int index) => Names.Decode(this[index]);

    public bool GrowIfFull(int used)
    {
        for (int i = 0; i < used; i++)
        {
            if (Array.IndexOf(this[i], (byte)0) < Size - 1)
                continue;
            Size *= 4;
            Array.Clear(_buffers, 0, _buffers.Length);
            return true;
        }
        return false;
    }
}
