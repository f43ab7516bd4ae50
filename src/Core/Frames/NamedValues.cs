using System.Runtime.InteropServices;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>The part of indexing that deals with latency samples and named rates.</summary>
internal sealed class NamedValues
{
    /// <summary>The most of either that are given: calls find them by a search.</summary>
    public const int MaxCount = 65_536;

    // Made once, so that sorting allocates nothing.
    private readonly Comparison<int> _byNameThenPlace;
    private WireWriter? _bytes;

    public NamedValues() => _byNameThenPlace = (a, b) => CompareNames(a, b) is not 0 and int order ? order : a - b;

    public static void Index(List<int> offsets, ref WireReader reader)
    {
        offsets.Clear();
        for (int left = reader.ReadCount(sizeof(uint) + sizeof(double)); left > 0; left--)
        {
            if (offsets.Count < MaxCount)
                offsets.Add(reader.Position);
            reader.ReadText();
            reader.Skip<double>();
        }
    }

    /// <summary>Of equal names only the first stays.</summary>
    public void SortByName(Frame frame, List<int> offsets)
    {
        _bytes = frame.Bytes;
        Span<int> all = CollectionsMarshal.AsSpan(offsets);
        int kept = Math.Min(all.Length, 1);
        while (kept < all.Length && CompareNames(all[kept - 1], all[kept]) < 0)
            kept++;
        if (kept < all.Length)
        {
            all.Sort(_byNameThenPlace);
            kept = 1;
            foreach (int offset in all[1..])
            {
                if (CompareNames(all[kept - 1], offset) != 0)
                    all[kept++] = offset;
            }
            CollectionsMarshal.SetCount(offsets, kept);
        }
        _bytes = null;
    }

    private int CompareNames(int a, int b) =>
        new WireReader(_bytes!.Written, a).ReadText().SequenceCompareTo(new WireReader(_bytes.Written, b).ReadText());
}
