using System.Text.Json;
using DataStream.Core.Geometry;

namespace DataStream.Tests.Export;

/// <summary>Exports a file with vds, and reads the result with one of the scripts in the folder readers.</summary>
internal static class ReadBack
{
    private static readonly Lazy<string> Folder =
        new(() => NodeScripts.Install("tests/EndToEnd/Export/readers", "export-readers"));

    /// <param name="make">Writes the input at a path.</param>
    /// <param name="arguments">The output's name, and options.</param>
    public static (T Read, string Warnings) Of<T>(Action<string> make, string script, params string[] arguments)
    {
        using var scratch = new Scratch();
        Outcome export = Export(scratch, make, arguments);
        Assert.That(export.Succeeded(), Is.EqualTo($"wrote {arguments[0]}\n"));
        string json = new Command("node", script, scratch.PathOf(arguments[0])) { Folder = Folder.Value }
            .Run().Succeeded();
        return (JsonSerializer.Deserialize<T>(json, JsonSerializerOptions.Web)!, export.Errors);
    }

    public static Outcome Export(Scratch scratch, Action<string> make, params string[] arguments)
    {
        make(scratch.PathOf("input"));
        return new Command(Install.Vds, ["export", "input", .. arguments])
        {
            Folder = scratch.Folder,
            Variables = { ["LC_ALL"] = "de_DE.UTF-8" },
        }.Run();
    }

    public static Vec3 ToVec3(this double[] xyz) => new(xyz[0], xyz[1], xyz[2]);

    /// <summary>From axes that are forward, up and right, to the lab's.</summary>
    public static Vec3 FromYUp(this double[] xyz) => new(xyz[0], -xyz[2], xyz[1]);

    public static void IsNear(this Vec3 got, Vec3 want, double tolerance = 1e-5) =>
        Assert.That((got - want).Length, Is.LessThan(tolerance), $"{got} should be {want}");
}
