using DataStream.Tests.Fuzz;
using SharpFuzz;

// Driven by build/fuzz.sh. With files after the target, it runs each once, to reproduce what the fuzzer found.
switch (args)
{
    case ["seeds", var target, var folder]:
        foreach ((int index, byte[] seed) in Targets.SeedsOf(target).Index())
            File.WriteAllBytes(Path.Combine(folder, $"seed{index}"), seed);
        break;
    case [var target]:
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            Targets.Run(target, bytes.ToArray());
        });
        break;
    case [var target, .. var files]:
        Array.ForEach(files, file => Targets.Run(target, File.ReadAllBytes(file)));
        break;
}
