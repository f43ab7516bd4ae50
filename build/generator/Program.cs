using DataStream.Generator;
using DataStream.Generator.Emitters;
using DataStream.Generator.Model;

if (args is not ([_] or [_, "--check"]))
{
    Console.Error.WriteLine("usage: generator REPOSITORY [--check]");
    return 2;
}

Api api = HeaderParser.Parse(Path.Combine(args[0], "include", "ViconDataStreamSDK.h"));
GeneratedFile[] files =
[
    .. CoreEmitter.Emit(api),
    .. ExportsEmitter.Emit(api),
    .. GuardEmitter.Emit(api),
    .. CHeaderEmitter.Emit(api),
    .. CppEmitter.Emit(api),
    .. ForwardEmitter.Emit(api),
    .. CompatEmitter.Emit(api),
    .. MatlabEmitter.Emit(api),
    .. LayoutTestEmitter.Emit(api),
    .. DotNetEmitter.Emit(api),
    .. PythonEmitter.Emit(api),
    .. ReferenceEmitter.Emit(api),
];

bool onlyCheck = args.Length == 2, stale = false;
foreach (GeneratedFile file in files)
{
    string path = Path.Combine(args[0], file.Path);
    if (File.Exists(path) && File.ReadAllText(path) == file.Text)
        continue;
    stale = true;
    Console.WriteLine(onlyCheck ? $"{file.Path} is stale: run build/generate.sh" : $"wrote {file.Path}");
    if (onlyCheck)
        continue;
    Directory.CreateDirectory(Path.GetDirectoryName(path)!);
    File.WriteAllText(path, file.Text);
}
return onlyCheck && stale ? 1 : 0;
