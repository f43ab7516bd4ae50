using System.CommandLine;
using System.Text;
using DataStream.Core;
using DataStream.Formats.C3d;

namespace DataStream.Cli;

/// <summary>The options that say how to read a C3D capture. docs/c3d-options.md describes them.</summary>
internal static class CaptureOptions
{
    private static readonly Option<ServerOrientation> UpAxis = new(C3dOptions.UpAxisFlag)
    {
        Description = "C3D: the axis that is up in the file. Clients are told, and exports are turned to suit.",
        HelpName = "y|z",
        CustomParser = result => result.Tokens[0].Value switch
        {
            "y" or "Y" => ServerOrientation.YUp,
            "z" or "Z" => ServerOrientation.ZUp,
            _ => Syntax.Refuse(result, "y or z", ServerOrientation.Unknown),
        },
    };

    private static readonly Option<bool> ZeroPlates = Syntax.Flag(
        C3dOptions.ZeroPlatesFlag, "C3D: subtract each force plate's baseline, from the frames that the file names.");

    private static readonly Option<bool> KistlerCorrection = Syntax.Flag(
        C3dOptions.KistlerCorrectionFlag, "C3D: correct centres of pressure with the file's Kistler polynomials.");

    private static readonly Option<Encoding?> CodePage = new(C3dOptions.CodePageFlag)
    {
        Description = "C3D: the encoding of the labels, such as 1252 or shift_jis. They become UTF-8.",
        HelpName = "NAME",
        CustomParser = result => C3dOptions.FindCodePage(result.Tokens[0].Value)
            ?? Syntax.Refuse<Encoding?>(result, "a code page such as 1252, 932, gbk or windows-1251", null),
    };

    private static readonly Option<bool> CapturedDevices = Syntax.Flag(
        C3dOptions.CapturedDevicesFlag, "C3D: give analog channels the devices that they had in Nexus.");

    public static IEnumerable<Option> All => [UpAxis, ZeroPlates, KistlerCorrection, CodePage, CapturedDevices];

    public static string? FirstGiven(ParseResult parsed) =>
        All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false })?.Name;

    public static C3dOptions Read(ParseResult parsed) => new()
    {
        UpAxis = parsed.GetValue(UpAxis),
        ZeroPlates = parsed.GetValue(ZeroPlates),
        KistlerCorrection = parsed.GetValue(KistlerCorrection),
        CodePage = parsed.GetValue(CodePage),
        CapturedDevices = parsed.GetValue(CapturedDevices),
    };
}
