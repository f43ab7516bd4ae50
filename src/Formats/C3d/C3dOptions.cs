using System.Text;
using DataStream.Core;

namespace DataStream.Formats.C3d;

/// <summary>What only the user can say about a capture. Warnings name these by their flags.</summary>
internal sealed record C3dOptions
{
    public const string UpAxisFlag = "--up-axis", ZeroPlatesFlag = "--zero-plates";
    public const string KistlerCorrectionFlag = "--kistler-correction", CodePageFlag = "--code-page";
    public const string CapturedDevicesFlag = "--captured-devices";

    /// <summary>When it is unknown, clients are told Z.</summary>
    public ServerOrientation UpAxis { get; init; } = ServerOrientation.Unknown;

    public bool ZeroPlates { get; init; }

    public bool KistlerCorrection { get; init; }

    /// <summary>What the file's text is turned into UTF-8 from; null keeps its bytes.</summary>
    public Encoding? CodePage { get; init; }

    public bool CapturedDevices { get; init; }

    /// <summary>By number or name; null for one that is unknown, or that does not keep ASCII as it is.</summary>
    public static Encoding? FindCodePage(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var marked = new DecoderReplacementFallback("\uFFFD");
        try
        {
            // Number 0 would be whatever this machine uses.
            Encoding found = ushort.TryParse(name, out ushort number) && number > 0
                ? Encoding.GetEncoding(number, EncoderFallback.ExceptionFallback, marked)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, marked);
            return found.GetString("Az:*0"u8) == "Az:*0" ? found : null;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
