using DataStream.Generator;
using DataStream.Generator.Emitters;
using DataStream.Generator.Model;

namespace DataStream.Tests.Generator;

internal sealed class GeneratorTests
{
    private static readonly string Sample = Repository.PathOf("tests/Generator/sample.h");

    [Test]
    public Task Exports() => Snapshot.Match(TextOf(ExportsEmitter.Emit));

    [Test]
    public Task Cpp() => Snapshot.Match(TextOf(api => CppEmitter.Emit(api).Take(2)));

    [Test]
    public Task Reference() => Snapshot.Match(TextOf(ReferenceEmitter.Emit));

    [Test]
    public void MeasuresPackedStructs() => Assert.That(
        TextOf(LayoutTestEmitter.Emit), Does.Contain("struct COutput_GetPoint 32 Result@0 Position@4 Occluded@28"));

    [TestCase("VDS_API void Client_Bare(VdsClient* client);", "has no comment")]
    [TestCase("/** A. */\nVDS_API void Client_A(VdsClient* client, long Value);", "'long', which no emitter knows")]
    [TestCase("/** A. */\nVDS_API void Client_A(Missing value);", "error")]
    public void RefusesADeclarationThatItCannotServe(string declaration, string reason)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("bad.h"), $"{File.ReadAllText(Sample)}{declaration}\n");

        Assert.That(() => HeaderParser.Parse(scratch.PathOf("bad.h")),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(reason));
    }

    private static string TextOf(Func<Api, IEnumerable<GeneratedFile>> emit) =>
        string.Concat(emit(HeaderParser.Parse(Sample)).Select(file => $"=== {file.Path}\n{file.Text}"));
}
