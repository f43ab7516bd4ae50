using DataStream.Generator.Model;

namespace DataStream.Generator.Emitters;

/// <summary>The API reference.</summary>
internal static class ReferenceEmitter
{
    private const string Introduction = """

        # API reference

        Calls are given as in C++, where `X(…)` returns an `Output_X` with the fields listed, and with their C symbols;
        `include/ViconDataStreamSDK.h` has the C prototypes. A call is on `Client` unless marked:

        - **both**: also on `RetimingClient`, whose symbol starts with `RetimingClient_`.
        - **retiming**: on `RetimingClient` only.
        - **added**: not in the vendor's 1.12 interface.
        - **frame**: reads the frame last fetched. It checks, in this order: NotConnected, NoFrame, each name from left
          to right, the index.

        The outputs of a call that fails are zero, false or empty. Names are bytes, compared exactly; of equal names the
        first wins. Positions are millimetres, angles radians and indices count from 0, unless a call says otherwise.

        """;

    public static IEnumerable<GeneratedFile> Emit(Api api)
    {
        CodeWriter page = new CodeWriter("<!-- {0} -->", indentSize: 0).Line(Introduction);
        IEnumerable<Call> calls = api.Calls.Where(call => !call.IsShared || call.Owner == Owner.Client);
        foreach (IGrouping<string, Call> section in calls.GroupBy(call => call.Section))
        {
            page.Line($"## {section.Key}\n");
            foreach (Call call in section)
                WriteCall(page, call);
        }
        page.Line("## Enumerations\n\nMembers count from 0.\n");
        foreach (ApiEnum values in api.Enums)
        {
            page.Line($"### {values.Name}\n\n{values.Doc}\n");
            if (values.Members[0].Doc == "")
                page.Prose("", string.Join(", ", values.Members.Select(member => $"`{member.Name}`")));
            else
                page.Lines(values.Members.Select(member => $"- `{member.Name}`: {member.Doc}"));
            page.Line();
        }
        yield return page.ToFile("docs/api.md");
    }

    private static void WriteCall(CodeWriter page, Call call)
    {
        (bool Applies, string Text)[] marks =
        [
            (true, $"`{call.Symbol}`"), (call.IsShared, "both"), (call.Owner == Owner.RetimingClient, "retiming"),
            (call.IsAddition, "added"), (call.ReadsFrame, "frame"), (call.IsRaw, "as in C; each language wraps it"),
        ];
        IEnumerable<Parameter> inputs = call.Parameters.Where(p => p.IsInput || p.Role == Role.OutputArray);
        page.Line($"### {call.Name}({string.Join(", ", inputs.Select(input => input.Name))})\n");
        page.Line(string.Join(" · ", marks.Where(mark => mark.Applies).Select(mark => mark.Text)) + "\n");
        page.Prose("", call.Doc).Line();
        if (call.Fields.Count > 0)
        {
            IEnumerable<string> fields = call.Fields.Select(field => $"`{field.Name}{CFamily.Extent(field.Type)}`");
            page.Prose("", $"Gives {string.Join(", ", fields)}.").Line();
        }
    }
}
