using System.Globalization;
using DataStream.BindingChecks;

// Dump MODE HOST FIRST COUNT, Surface, or the name of a scenario and a host.
if (args[0] == "Dump")
    new Dump(new Client()).Run(args[1], args[2], Number(args[3]), Number(args[4]));
else if (args[0] == "Surface")
    Surface.Print();
else
    typeof(Scenarios).GetMethod(args[0]).Invoke(null, [args[1]]);

static uint Number(string text) => uint.Parse(text, CultureInfo.InvariantCulture);
