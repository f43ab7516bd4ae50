using DataStream.Core.Frames;

namespace DataStream.Tests.Frames;

internal sealed class FrameNumberingTests
{
    [TestCase(1001u, 60, false, ExpectedResult = 0, TestName = "A pause of the server loses nothing")]
    [TestCase(1063u, 0.63, false, ExpectedResult = 62, TestName = "A gap in step with the clock")]
    [TestCase(1551u, 11, false, ExpectedResult = 550, TestName = "A gap in a stream at half speed")]
    [TestCase(31_001u, 0, false, ExpectedResult = 30_000, TestName = "A gap at the end of a backlog")]
    [TestCase(1222u, 1.5, true, ExpectedResult = 221, TestName = "An outage of a link that lagged")]
    [TestCase(1077u, 1.5, true, ExpectedResult = 76, TestName = "An outage in a stream at half speed")]
    [TestCase(7u, 1, false, ExpectedResult = 0, TestName = "Numbers that fall")]
    [TestCase(900_000u, 1, false, ExpectedResult = 0, TestName = "A leap that no backlog explains")]
    [TestCase(5000u, 1, true, ExpectedResult = 0, TestName = "Another server that is far ahead")]
    [TestCase(1200u, 15, true, ExpectedResult = 0, TestName = "A new server that has overtaken the old one")]
    public uint MissingAfterFrame1000At100Hz(uint id, double secondsLater, bool isNewConnection)
    {
        var decoding = new Decoding();
        var numbering = new FrameNumbering();
        foreach ((uint number, double time) in new[] { (1000u, 0), (id, secondsLater) })
        {
            Frame frame = decoding.Feed(Packets.Bodies(number))!;
            (frame.Arrival, frame.IsFirst) = (new Arrival(time, time), isNewConnection);
            numbering.Advance(frame);
        }
        return numbering.Missing;
    }
}
