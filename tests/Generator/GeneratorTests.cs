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
    public Task Guard() => Snapshot.Match(TextOf(GuardEmitter.Emit));

    [Test]
    public Task Cpp() => Snapshot.Match(TextOf(api => CppEmitter.Emit(api).Take(2)));

    [Test]
    public Task Reference() => Snapshot.Match(TextOf(ReferenceEmitter.Emit));

    [Test]
    public void MeasuresPackedStructs() => Assert.That(
        TextOf(LayoutTestEmitter.Emit), Does.Contain("struct COutput_GetPoint 32 Result@0 Position@4 Occluded@28"));

    [TestCase("double Position[3]; VdsBool Occluded;", "VdsBool Occluded; double Position[3];",
        "GetPoint(name: NameKey.Of(Name), occluded: out bool isOccluded, position: out output->Position)")]
    [TestCase("int sizeOfBuffer, char* outName", "int sizeOfKind, char* Kind, int sizeOfBuffer, char* outName",
        "kind: out var valueKind, outName: out var valueoutName, index: out var valueIndex)")]
    [TestCase("unsigned int sizeOfIds, const unsigned int* Ids, VdsBool On",
        "VdsBool On, unsigned int sizeOfIds, const unsigned int* Ids",
        "SetIds(on: On != 0, ids: Native.Array(Ids, sizeOfIds))")]
    public void ValuesFollowTheirNamesWhenTheHeaderIsReordered(string order, string swapped, string invocation)
    {
        using var scratch = new Scratch();
        File.WriteAllText(
            scratch.PathOf("swapped.h"), File.ReadAllText(Sample).Replace(order, swapped, StringComparison.Ordinal));

        Assert.That(ExportsEmitter.Emit(HeaderParser.Parse(scratch.PathOf("swapped.h"))).Single().Text,
            Does.Contain(invocation));
    }

    [TestCase("VDS_API void Client_Bare(VdsClient* client);", "has no comment")]
    [TestCase("/** A. */\nVDS_API void Client_A(VdsClient* client, long Value);", "'long', which no emitter knows")]
    [TestCase("/** A. */\nVDS_API void Client_A(Missing value);", "error")]
    [TestCase("/** A. */\nVDS_API void Client_A(VdsClient* client, int* Count, int sizeOfName, char* Name);",
        "Client_A must take inputs, then text outputs")]
    [TestCase("/** A. */\nVDS_API void Client_A(VdsClient* client, int sizeOfName, char* Name, int Index);",
        "Client_A must take inputs, then text outputs")]
    [TestCase("/** A. */\ntypedef int VdsA;\nenum VdsAValues { VdsA_One, VdsA_Two = 2 };", "VdsA_Two must be 1")]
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
