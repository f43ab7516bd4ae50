using System.Text;
using DataStream.Core.Frames;
using DataStream.Formats.C3d;
using DataStream.Formats.Csv;
using DataStream.Formats.Export;
using DataStream.Formats.Mcap;
using DataStream.Tests.Mcap;

namespace DataStream.Tests.Export;

internal static class Exported
{
    /// <summary>The lines of each file, by what its name has before the extension.</summary>
    public static Dictionary<string, string[]> Csv(this Recorded recording)
    {
        Dictionary<string, MemoryStream> files = [];
        Run(recording, survey => new CsvExporter(survey, name => files[name] = new MemoryStream()));
        return files.ToDictionary(
            file => file.Key, file => Encoding.UTF8.GetString(file.Value.ToArray()).Split('\n')[..^1]);
    }

    public static C3dFile C3d(this Recorded recording, out string[] warnings)
    {
        var file = new MemoryStream();
        warnings = [.. Run(recording, survey => new C3dExporter(survey, file)).Warnings];
        var read = new C3dFile(file);
        long end = read.Layout.DataOffset + (read.FrameCount * read.Layout.FrameSize);
        Assert.That(file.Length, Is.EqualTo(read.FrameCount > short.MaxValue ? end : (end + 511) / 512 * 512));
        return read;
    }

    public static C3dFrame At(this C3dFile file, long index)
    {
        var frame = new C3dFrame(file);
        frame.Load(index);
        return frame;
    }

    public static IExporter Run(Recorded recording, Func<Survey, IExporter> start)
    {
        byte[] file = recording.ToBytes(perChunk: 100);
        void Pass(Action<Frame> take)
        {
            for (RecordingReader reader = Recorded.Reader(file); reader.Next() is { } frame;)
                take(frame);
        }
        var survey = new Survey();
        Pass(survey.Add);
        IExporter exporter = start(survey);
        Pass(exporter.Write);
        exporter.Finish();
        return exporter;
    }
}
