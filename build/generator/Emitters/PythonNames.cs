using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>Where the Python interface spells things differently from the header.</summary>
internal static class PythonNames
{
    /// <summary>Calls without an index that still need a hand-written method in front of them.</summary>
    private static readonly HashSet<string> Wrapped =
    [
        "GetVersion", "UpdateFrame", "GetFrameRateValue", "GetLatencySampleValue", "GetDeviceOutputValue",
        "GetDeviceOutputSubsamples",
    ];

    /// <summary>Calls that the hand-written part makes itself: for Ctrl-C, or to give more than a result.</summary>
    public static bool IsHandWritten(Call call) => call.Name is "Connect" or "ConnectToMulticast" or "GetFrame"
        or "SetFrameTimeout" or "WaitForFrame" or "SetTimingLogFile" or "ConfigureWireless" or "GetSegmentParentName";

    /// <summary>Python has lists in place of counts and indices, so those calls are private.</summary>
    public static bool IsPublic(Call call) => !Wrapped.Contains(call.Name)
        && !call.Name.EndsWith("Count", StringComparison.Ordinal)
        && !call.Inputs.Any(input => input.Name.EndsWith("Index", StringComparison.Ordinal));

    public static string Of(Call call) => !IsPublic(call) ? "_" + call.CName
        : call.Name.EndsWith("Id", StringComparison.Ordinal) ? call.Name[..^2] + "ID"
        : call.Name;

    public static string Of(Parameter input) => input.Name switch
    {
        "Mode" => "streamMode",
        "BufferSize" => "size",
        "ObjectName" => "subjectName",
        "MaxPrediction" => "max_prediction",
        "OutputLatency" => "output_latency",
        "LogFile" => "log_file",
        _ => char.ToLowerInvariant(input.Name[0]) + input.Name[1..],
    };

    public static string OfEnum(string name) => name == "Direction" ? "AxisMapping" : name;

    public static string Of(ApiEnum values, ApiEnumMember member) => (values.Name, member.Name) switch
    {
        ("DeviceType", "Unknown") => "EUnknownDevice",
        ("DeviceType", "ForcePlate") => "EForceplate",
        (_, "Unknown" or "None") => $"E{values.Name}{member.Name}",
        _ => "E" + member.Name,
    };

    /// <summary>The members by their Python values. Existing programs know no radian, so it comes last.</summary>
    public static IEnumerable<ApiEnumMember> InOrder(ApiEnum values) =>
        values.Members.OrderBy(member => member.Name == "Radian");
}
