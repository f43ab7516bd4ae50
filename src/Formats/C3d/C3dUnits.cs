namespace DataStream.Formats.C3d;

/// <summary>Reads unit names as writers spell them.</summary>
internal static class C3dUnits
{
    /// <summary>Millimetres in a unit of length; null for any other unit.</summary>
    public static double? Millimetres(string unit) => Simplify(unit) switch
    {
        "mm" or "mill" or "millimeter" or "millimetre" or "millimeters" or "millimetres" => 1,
        "cm" or "cent" or "centimeter" or "centimetre" or "centimeters" or "centimetres" => 10,
        "dm" => 100,
        "m" or "mete" or "metr" or "meter" or "metre" or "meters" or "metres" => 1000,
        "in" or "inch" or "inches" => 25.4,
        "ft" or "foot" or "feet" => 304.8,
        _ => null,
    };

    /// <summary>Newton-millimetres in a unit of moment; null for any other unit.</summary>
    public static double? NewtonMillimetres(string unit)
    {
        string simple = Simplify(unit);
        foreach (string newton in (ReadOnlySpan<string>)["newtons", "newton", "nt", "n"])
        {
            if (simple.StartsWith(newton, StringComparison.Ordinal))
                return Millimetres(simple[newton.Length..]);
        }
        return null;
    }

    /// <summary>The protocol's name of the SI unit that is exactly this one; null for mV, N·mm or degrees.</summary>
    public static string? SiName(string unit) => Simplify(unit) switch
    {
        "v" or "volt" or "volts" => "volt",
        "n" or "nt" or "newton" or "newtons" => "newton",
        "kg" => "kilogram",
        "sec" or "second" or "seconds" => "second",
        "s" => unit == "S" ? "siemens" : "second",
        "a" or "amp" or "amps" => "ampere",
        "k" => "kelvin",
        "rad" or "radian" or "radians" => "radian",
        "m/s" => "meter per second",
        "m/s2" or "m/s/s" => "meter per second squared",
        "rad/s" => "radian per second",
        "rad/s2" or "rad/s/s" => "radian per second squared",
        "hz" => "hertz",
        "j" => "joule",
        "w" or "watt" or "watts" => "watt",
        "pa" => unit == "pA" ? null : "pascal",
        "ohm" or "ohms" => "ohm",
        "t" or "tesla" => "tesla",
        _ when Millimetres(unit) == 1000 => "meter",
        _ when NewtonMillimetres(unit) == 1000 && unit != "nm" => "newton meter",
        _ => null,
    };

    // "N.mm", "N*mm" and "N·mm" are one unit. Byte B2 ends a superscript two in Latin-1 and in UTF-8, and B5 and BC
    // end a micro sign, which must not vanish.
    private static string Simplify(string unit) => string.Concat(
        unit.Replace('\u00B2', '2').Replace('\u00B5', 'u').Replace('\u00BC', 'u').ToLowerInvariant()
            .Where(c => char.IsAsciiLetterOrDigit(c) || c is '/' or '%'));
}
