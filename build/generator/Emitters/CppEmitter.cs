using DataStream.Generator.Model;
using static DataStream.Generator.Emitters.CppMethods;

namespace DataStream.Generator.Emitters;

/// <summary>The header-only C++11 layer. What cannot be generated is in include/Vds*.h.</summary>
internal static class CppEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        yield return Base(api);
        yield return ClientClass(api, Owner.Client, "DataStreamClient.h");
        yield return ClientClass(api, Owner.RetimingClient, "DataStreamRetimingClient.h");
        yield return CFamily.NewHeader().Line("""
            // Programs of this header's age call sleep(), which the standard headers of their day brought along.
            #ifndef _WIN32
            #include <unistd.h>
            #endif

            #include "DataStreamClient.h"
            """).ToFile("include/Client.h");
        string[] headers = ["Client.h", "DataStreamClient.h", "DataStreamRetimingClient.h", "IDataStreamClientBase.h"];
        foreach (string folder in new[] { "vicon-datastream-sdk", "ViconDataStreamSDK_CPP" })
        {
            foreach (string header in headers)
                yield return CFamily.Forwarder($"{folder}/{header}", "../" + header);
        }
        // Where the hand-written headers were released. They are at the top so that a copy of include/*.h is whole.
        yield return CFamily.Forwarder("vds/DataStreamString.h", "../VdsString.h");
        foreach (string name in new[] { "ClientExtras", "OwnedHandle", "WholeFrame" })
            yield return CFamily.Forwarder($"vds/{name}.h", $"../Vds{name}.h");
    }

    private static GeneratedFile Base(Api api)
    {
        CodeWriter code = CFamily.NewHeader().Line("""
            #include <memory>
            #include <sstream>
            #include <string>
            #include <vector>

            #include "VdsLinkage.h"
            #include "VdsString.h"
            #include "ViconDataStreamSDK.h"

            """).Line(CppTypes.Open);
        CppTypes.Write(code, api);

        code.Line("/// The calls that Client and RetimingClient have in common.");
        using (code.Block("class IDataStreamClientBase {\npublic:", "};\n"))
        {
            code.Line("virtual ~IDataStreamClientBase() {}");
            foreach (Call call in api.MethodsOf(Owner.Client).Where(IsInBase))
                code.Line().Prose("/// ", call.Doc).Line($"virtual {Signature(call)} = 0;");
        }
        code.Line(CppTypes.Close).Line().Line(Local("IDataStreamClientBase"));
        // The other outputs are laid out as the vendor's are.
        code.Lines(api.OutputClasses
            .Where(call => !call.IsAddition && call.Fields.Any(field => field.Type.Kind == Kind.Text))
            .Select(call => Local("Output_" + call.OutputName)));
        return code.ToFile("include/IDataStreamClientBase.h");
    }

    private static GeneratedFile ClientClass(Api api, Owner owner, string header)
    {
        bool extras = owner == Owner.Client;
        CodeWriter code = CFamily.NewHeader();
        if (!extras)
            code.Line("// Programs rely on the vendor's header to bring this along.\n#include <map>\n");
        code.Line("#include \"IDataStreamClientBase.h\"");
        code.Line($"#include \"Vds{(extras ? "ClientExtras" : "OwnedHandle")}.h\"");
        code.Line().Line(CppTypes.Open).Line("/// Copies share one connection, which ends with the last of them.");
        string handleOwner = extras ? "vds_detail::ClientExtras<Client>" : "vds_detail::OwnedHandle";
        using (code.Block($"class {owner} : public IDataStreamClientBase, public {handleOwner} {{\npublic:", "};\n"))
        {
            code.Line($"VDS_LOCAL {owner}() : {handleOwner}(::{owner}_Create(), ::{owner}_Destroy) {{}}");
            foreach (Call call in api.MethodsOf(owner).Where(call => !IsCoveredByDefault(call)))
            {
                string before = IsOwnVirtual(call) ? "virtual " : "", after = IsInBase(call) ? " override" : "";
                code.Line().Prose("/// ", call.Doc);
                using (code.Block($"VDS_LOCAL {before}{Signature(call)}{after} {{"))
                    WriteBody(code, call);
            }
        }
        return code.Line(CppTypes.Close).Line().Line(Local(owner.ToString())).ToFile("include/" + header);
    }

    private static string Local(string name) => $"VDS_LOCAL_CLASS(\"{name.Length}{name}\")";
}
