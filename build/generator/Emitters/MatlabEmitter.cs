using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The MATLAB binding. What cannot be generated is in bindings/matlab/private.</summary>
internal static class MatlabEmitter
{
    private const string Folder = "bindings/matlab/";

    // Each name's place is its number in the vendor's 1.7 class file, which skips 5. Later results follow these.
    private static readonly string[] VendorResults =
    [
        "Unknown", "NotImplemented", "Success", "InvalidHostName", "InvalidMulticastIP", "", "ClientAlreadyConnected",
        "ClientConnectionFailed", "ServerAlreadyTransmittingMulticast", "ServerNotTransmittingMulticast",
        "NotConnected", "NoFrame", "InvalidIndex", "InvalidCameraName", "InvalidSubjectName", "InvalidSegmentName",
        "InvalidMarkerName", "InvalidDeviceName", "InvalidDeviceOutputName", "InvalidLatencySampleName",
        "CoLinearAxes", "LeftHandedAxes", "HapticAlreadySet",
    ];

    // The raw calls that are methods. Each forwards to a hand-written private function, wrapNAME.
    private static readonly Dictionary<string, string> RawHelp = new()
    {
        ["GetGreyscaleBlob"] = "GetGreyscaleBlob(CameraName, BlobIndex): where each line starts, and its pixels.",
        ["GetVideoFrame"] = "GetVideoFrame(CameraName): a camera's picture, with its bytes row by row in m_Data.",
        ["ReadWholeFrame"] = "ReadWholeFrame() or ReadWholeFrame(WholeFrameUnit.Meters): the fetched frame as "
            + "matrices, a row for each segment, marker, device output or plate, with NaN for whatever is missing.",
        ["ReadWholeFrameIn"] = "ReadWholeFrameIn(WholeFrameConvention.Ros): ReadWholeFrame in a convention, with "
            + "velocities, local poses, qualities and the capture time.",
    };

    public static IEnumerable<GeneratedFile> Emit(Api api) =>
    [
        Header(api),
        .. api.Enums.Select(EnumClass),
        ResultTable(api.Enums.Single(values => values.Name == "Result")),
        ClientClass(api, Owner.Client),
        ClientClass(api, Owner.RetimingClient),
        .. api.Calls.Where(IsWrapped).Select(RawFunction),
    ];

    private static bool IsWrapped(Call call) => call.IsRaw && call.Struct is not null;

    private static CodeWriter NewFile() => new("% {0}", indentSize: 4);

    private static GeneratedFile Header(Api api)
    {
        CodeWriter code = new CodeWriter("/* {0} */", indentSize: 2).Line("""

            /* The library's functions as loadlibrary can take them: in the types that MathWorks lists as supported.
             * Text and output structs are plain bytes, so that no character set is applied to a name. */

            """);
        foreach (Call call in api.Calls.Where(call => call.Parameters.All(p => p.Type.Kind != Kind.Callback)))
        {
            string[] parameters = call.Returns.Kind == Kind.Handle ? ["void"] :
            [
                "void* client", .. call.Parameters.Select(Declaration),
                .. call.Struct is null ? [] : new[] { "unsigned char* output" },
            ];
            string returns = call.Returns.Kind == Kind.Handle ? "void*" : CFamily.Number(call.Returns);
            code.Line($"{returns} {call.Symbol}({string.Join(", ", parameters)});");
        }
        return code.ToFile(Folder + "ViconDataStreamSDK_MATLAB.h");
    }

    private static string Declaration(Parameter parameter) => parameter.Role switch
    {
        Role.Input when parameter.Type.Kind == Kind.Text => $"unsigned char* {parameter.Name}",
        Role.Input => $"{CFamily.Number(parameter.Type)} {parameter.Name}",
        Role.Output => $"{CFamily.Number(parameter.Type)}* {parameter.Name}",
        Role.OutputText => $"int sizeOf{parameter.Name}, unsigned char* {parameter.Name}",
        _ => $"unsigned int sizeOf{parameter.Name}, {CFamily.Number(parameter.Type)}* {parameter.Name}",
    };

    /// <summary>The members' MATLAB numbers, in the C order.</summary>
    private static int[] NumbersOf(ApiEnum values)
    {
        List<string> names = [.. values.Members.Select(member => member.Name)];
        List<string> numbered = values.Name == "Result" ? [.. VendorResults.Union(names)] : names;
        return [.. names.Select(name => numbered.IndexOf(name))];
    }

    private static GeneratedFile EnumClass(ApiEnum values)
    {
        CodeWriter code = NewFile();
        var members = values.Members.Zip(NumbersOf(values), (m, number) => (m.Name, m.Doc, Number: number)).ToList();
        using (code.Block($"classdef {values.Name}", "end"))
        {
            code.Prose("% ", $"{values.Doc} The constants are plain numbers; an output holds one in Value.").Line();
            using (code.Block("properties (Constant)", "end\n"))
                code.Lines(members.Select(m => $"{m.Name} = {m.Number};{(m.Doc == "" ? "" : " % " + m.Doc)}"));
            code.Line("properties\n    Value = uint32(0);\nend\n");
            using IDisposable methods = code.Block("methods", "end");
            code.Line($"""
                function obj = {values.Name}(value)
                    if nargin > 0
                        obj.Value = uint32(value);
                    end
                end

                function same = eq(a, b)
                    same = enumValue(a) == enumValue(b);
                end

                function different = ne(a, b)
                    different = enumValue(a) ~= enumValue(b);
                end

                function disp(obj)
                    enumDisplay(obj);
                end

                """);
            using IDisposable function = code.Block("function name = ToString(obj)", "end");
            using IDisposable cases = code.Block("switch obj.Value", "end");
            code.Lines(members.Select(m => $"case {m.Number}, name = '{m.Name}';"));
            code.Line($"otherwise, name = '{(members.Exists(m => m.Name == "None") ? "None" : "Unknown")}';");
        }
        return code.ToFile($"{Folder}{values.Name}.m");
    }

    private static GeneratedFile ResultTable(ApiEnum results) => NewFile().Line($$"""
        function result = resultOut(code)
            % The Result for a number of the C interface, which counts differently.
            persistent results
            if isempty(results)
                numbers = [{{string.Join(' ', NumbersOf(results))}}];
                results = arrayfun(@(number) Result(number), numbers, 'UniformOutput', false);
            end
            result = results{double(code) + 1};
        end
        """).ToFile(Folder + "private/resultOut.m");

    private static GeneratedFile ClientClass(Api api, Owner owner)
    {
        CodeWriter code = NewFile();
        using (code.Block($"classdef {owner}", "end"))
        {
            code.Line("""
                % A connection to a DataStream server. Copies share it, and it lasts until delete or
                % Client.UnloadViconDataStreamSDK. Indices count from 1.

                properties
                    InstanceID = 0;
                end

                """);
            if (owner == Owner.Client)
                WriteStaticMethods(code);
            using IDisposable methods = code.Block("methods", "end");
            code.Line($"""
                function obj = {owner}()
                    loadSdk();
                    obj.InstanceID = instances('create', '{owner}');
                end

                function delete(obj)
                    % Disconnects and frees the client, for every copy of it.
                    instances('destroy', obj.InstanceID);
                end
                """);
            foreach (IGrouping<string, Call> overloads in api.MethodsOf(owner).GroupBy(call => call.Name))
                MatlabMethods.WriteMethod(code.Line(), [.. overloads]);
            foreach (Call call in api.Calls.Where(call => call.Owner == owner && IsWrapped(call)))
            {
                using (code.Line().Block($"function Output = {call.Name}(obj, varargin)", "end"))
                    code.Prose("% ", RawHelp[call.Name]).Line($"Output = wrap{call.Name}(obj, varargin{{:}});");
            }
        }
        return code.ToFile($"{Folder}{owner}.m");
    }

    private static void WriteStaticMethods(CodeWriter code) => code.Line("""
        methods (Static)
            function LoadViconDataStreamSDK()
                % Loads the library, unless it is loaded already.
                loadSdk();
            end

            function UnloadViconDataStreamSDK()
                % Disconnects and frees every client.
                unloadSdk();
            end
        end

        """);

    private static GeneratedFile RawFunction(Call call)
    {
        CodeWriter code = NewFile();
        string inputs = string.Concat(call.Inputs.Select(input => $"{input.Name}, "));
        using (code.Block($"function [Output, arrays] = raw{call.Name}(obj, {inputs}sizes)", "end"))
            MatlabMethods.WriteBody(code.Line($"% {call.Symbol}, with output arrays of the given sizes."), call);
        return code.ToFile($"{Folder}private/raw{call.Name}.m");
    }
}
