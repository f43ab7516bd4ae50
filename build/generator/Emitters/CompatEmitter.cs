using DataStream.Generator.Model;
using static DataStream.Generator.Emitters.CppMethods;

namespace DataStream.Generator.Emitters;

/// <summary>
/// The compatibility libraries: the vendor's classes, laid out as a program that was compiled on the vendor's headers
/// expects. The source is compiled once for each layout, with COMPAT_MINOR as 11 or 12.
/// </summary>
internal static class CompatEmitter
{
    private const string Folder = "native-exports/compat/";
    private const string AddedIn12 = "SetConnectionTimeout";

    private static readonly string[] Forms =
        ["Translation", "RotationHelical", "RotationMatrix", "RotationQuaternion", "RotationEulerXYZ"];

    // Compiled programs call these by their places.
    private static readonly string[] VirtualTable =
    [
        "GetVersion", AddedIn12, "Disconnect", "IsConnected", "EnableLightweightSegmentData",
        "DisableLightweightSegmentData", "IsLightweightSegmentDataEnabled", "SetAxisMapping", "GetAxisMapping",
        "GetSubjectCount", "GetSubjectName", "GetSubjectRootSegmentName", "GetSegmentCount", "GetSegmentName",
        "GetSegmentChildCount", "GetSegmentChildName", "GetSegmentParentName",
        .. Forms.Select(form => "GetSegmentStatic" + form), "GetSegmentStaticScale",
        .. Forms.Select(form => "GetSegmentGlobal" + form), .. Forms.Select(form => "GetSegmentLocal" + form),
        "ClearSubjectFilter", "AddToSubjectFilter", "SetTimingLogFile",
    ];

    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        Api vendor = api with
        {
            Calls = [.. api.Calls.Where(call => !call.IsAddition && !IsCoveredByDefault(call)).Select(AsSince19)],
        };
        ILookup<bool, Call> methods = vendor.Calls.Where(call => !call.IsRaw).ToLookup(TakesStdString);
        yield return Classes(vendor);
        yield return Definitions(methods[false]).ToFile(Folder + "calls.g.h");
        yield return Definitions(methods[true]).ToFile(Folder + "string_calls.g.h");
    }

    // The multicast calls are const in our headers, but not in these versions; and const is part of a symbol.
    private static Call AsSince19(Call call) => call.Name.EndsWith("TransmittingMulticast", StringComparison.Ordinal)
        ? call with { Tags = call.Tags.Where(tag => tag.Key != "const").ToDictionary() }
        : call;

    private static GeneratedFile Classes(Api api)
    {
        CodeWriter code = CFamily.NewHeader().Line("""
            #include <memory>
            #include <string>
            #include <vector>

            #include "borrowed_string.h"

            """).Line(CppTypes.Open);
        CppTypes.Write(code, api);
        using (code.Block("class COMPAT_EXPORT IDataStreamClientBase {\npublic:", "};\n"))
        {
            foreach (Call call in VirtualTable.Select(name => api.MethodsOf(Owner.Client).Single(c => c.Name == name)))
                WriteIfPresent(code, call, () => code.Line($"virtual {Signature(call)} = 0;"));
        }
        foreach (Owner owner in Enum.GetValues<Owner>())
            WriteClient(code, api, owner);
        return code.Line(CppTypes.Close).ToFile(Folder + "classes.g.h");
    }

    private static void WriteClient(CodeWriter code, Api api, Owner owner)
    {
        using (code.Block($"class COMPAT_EXPORT {owner} : public IDataStreamClientBase {{\npublic:", null))
        {
            code.Line($"{owner}();\nvirtual ~{owner}();");
            foreach (Call call in api.MethodsOf(owner))
            {
                string before = IsOwnVirtual(call) ? "virtual " : "", after = IsInBase(call) ? " override" : "";
                WriteIfPresent(code, call, () => code.Line($"{before}{Signature(call)}{after};"));
            }
            code.Lines(api.Calls.Where(call => call.Owner == owner && call.IsRaw && TakesStdString(call))
                .Select(call => Signature(call) + ";"));
        }
        using (code.Block("\nprivate:", "};\n"))
            code.Line("void* NativeHandle() const { return m_Handle; }\n\nvoid* m_Handle;");
    }

    private static CodeWriter Definitions(IEnumerable<Call> calls)
    {
        CodeWriter code = CFamily.NewHeader().Line("#include \"VdsBuffers.h\"\n#include \"classes.g.h\"\n");
        code.Line(CppTypes.Open);
        foreach (Call call in calls)
        {
            WriteIfPresent(code, call, () =>
            {
                using (code.Block($"{QualifiedSignature(call)} {{"))
                    WriteBody(code, call);
            });
            code.Line();
        }
        return code.Line(CppTypes.Close);
    }

    // The other calls that 1.12 added are not virtual, so they do no harm in the older layout.
    private static void WriteIfPresent(CodeWriter code, Call call, Action write)
    {
        if (call.Name == AddedIn12)
            code.Line("#if COMPAT_MINOR >= 12");
        write();
        if (call.Name == AddedIn12)
            code.Line("#endif");
    }
}
