using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>
/// The vendor's names for C programs. They are short and global (Up, None, CString), so they stay out of the header
/// that the C++ layer includes.
/// </summary>
internal static class CHeaderEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter code = CFamily.NewHeader().Line("""
            #include "ViconDataStreamSDK.h"

            typedef void CClient;
            typedef void CRetimingClient;
            typedef const char* CString;
            typedef int CEnum;
            typedef int CBool;
            typedef double CReal;

            #define CSuccess 2

            """);
        foreach (ApiEnum values in api.Enums.Where(
            values => !values.Name.StartsWith("WholeFrame", StringComparison.Ordinal)))
        {
            IEnumerable<string> names =
                values.Members.Select(member => member.Name == "Unknown" ? member.Name + values.Name : member.Name);
            using (code.Block("typedef enum {", $"}} C{values.Name};\n"))
                code.Prose("", string.Join(", ", names));
        }
        foreach (Call call in api.OutputClasses.Where(call => call.Struct is null && call.Fields.Count == 1))
        {
            string type = call.Fields[0].Type.Kind == Kind.Flag ? "CBool" : "CEnum";
            code.Line($"typedef struct {{ {type} {call.Fields[0].Name}; }} COutput_{call.OutputName};");
        }
        yield return code.ToFile("include/CTypeDefs.h");
        yield return CFamily.Forwarder("CClient.h", "CTypeDefs.h");
        yield return CFamily.Forwarder("CRetimingClient.h", "CTypeDefs.h");
        foreach (string header in new[] { "CClient.h", "CRetimingClient.h", "CTypeDefs.h" })
            yield return CFamily.Forwarder("ViconDataStreamSDK_C/" + header, "../" + header);
    }
}
