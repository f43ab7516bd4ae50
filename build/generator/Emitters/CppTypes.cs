using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The enumerations and output classes, for the headers and for the compatibility libraries.</summary>
internal static class CppTypes
{
    public const string Open = "namespace ViconDataStreamSDK {\nnamespace CPP {\n";
    public const string Close = "}  // namespace CPP\n}  // namespace ViconDataStreamSDK";

    private const string Fixed = """
        class Output_SimpleResult {
        public:
          Result::Enum Result;
        };

        class Output_EnabledFlag {
        public:
          bool Enabled;
        };

        class Output_GetGreyscaleBlob {
        public:
          Result::Enum Result;
          std::vector<unsigned int> BlobLinePositionsX;
          std::vector<unsigned int> BlobLinePositionsY;
          std::vector<std::vector<unsigned char>> BlobLinePixelValues;
        };

        class Output_GetVideoFrame {
        public:
          enum EFormat { ENoVideo, EMono8, EBayerRG8, EBayerGB8, EBayerGR8, EBayerBG8, ERGB888, EBGR888 };

          Result::Enum Result;
          unsigned int m_FrameID;
          unsigned short m_Width;
          unsigned short m_Height;
          unsigned int m_Format;
          unsigned int m_OffsetX;
          unsigned int m_OffsetY;
          std::shared_ptr<std::vector<unsigned char>> m_Data;
        };

        """;

    public static void Write(CodeWriter code, Api api)
    {
        foreach (ApiEnum values in api.Enums)
        {
            using (code.Prose("/// ", values.Doc).Block($"namespace {values.Name} {{\nenum Enum {{", "};\n}\n"))
                code.Lines(values.Members.Select(m => m.Doc == "" ? $"{m.Name}," : $"{m.Name},  ///< {m.Doc}"));
        }
        code.Line(Fixed);
        foreach (Call call in api.OutputClasses)
            WriteOutputClass(code, call);
    }

    private static void WriteOutputClass(CodeWriter code, Call call)
    {
        string name = "class Output_" + call.OutputName;
        if (call.Fields is [{ Name: "Result" or "Enabled" } only])
        {
            code.Line($"{name} : public Output_{(only.Name == "Result" ? "SimpleResult" : "EnabledFlag")} {{}};\n");
            return;
        }
        using (code.Block($"{name} {{\npublic:", "};\n"))
        {
            code.Lines(call.Fields.Select(field =>
                $"{CppMethods.TypeOf(field.Type)} {field.Name}{CFamily.Extent(field.Type)};"));
        }
    }
}
