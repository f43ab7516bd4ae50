using DataStream.Core.Wire;

namespace DataStream.Tests.Wire;

internal sealed class PacketAssemblerTests
{
    [TestCase(0x50545448u, 0u, "not with the packet tag")]
    [TestCase(Protocol.PacketMagic, Protocol.MaxPacketSize + 1u, "past the limit")]
    public void RefusesABadHeaderBeforeItsBodyArrives(uint magic, uint size, string reason)
    {
        PacketAssembler assembler = Holding(new WireWriter().Write(magic).Write(size));

        Assert.That(() => assembler.TryTake(out _),
            Throws.TypeOf<MalformedPacketException>().With.Message.Contains(reason));
    }

    [Test]
    public void DoesNotAllocateWhatAHeaderOnlyClaims()
    {
        PacketAssembler assembler = Holding(new WireWriter().Write(Protocol.PacketMagic).Write(Protocol.MaxPacketSize));

        Assert.That(assembler.TryTake(out _), Is.False);
        Assert.That(assembler.GetSpace().Length, Is.LessThan(100_000));
    }

    private static PacketAssembler Holding(WireWriter bytes)
    {
        var assembler = new PacketAssembler();
        bytes.Written.CopyTo(assembler.GetSpace().Span);
        assembler.Advance(bytes.Length);
        return assembler;
    }
}
