using System.Collections.Concurrent;

namespace DataStream.Tests;

/// <summary>Compiles C and C++ programs against the install, with warnings as errors, once for each run.</summary>
internal static class NativeProgram
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Built = new();

    /// <summary>Compiles a source file, given from the repository's root, and returns the executable.</summary>
    public static string Build(string source, params string[] flags)
    {
        string name = string.Concat(Path.GetFileName(source).Concat(flags.SelectMany(flag => flag))
            .Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return Built.GetOrAdd(name, _ => new Lazy<string>(() => Compile(source, name, flags))).Value;
    }

    private static string Compile(string source, string name, string[] flags)
    {
        string program = Path.Combine(Directory.CreateDirectory(Repository.PathOf(".out/programs")).FullName, name);
        bool isC = source.EndsWith(".c", StringComparison.Ordinal);
        new Command(isC ? "cc" : "c++",
        [
            isC ? "-std=c99" : "-std=c++17", "-Wall", "-Wextra", "-Werror", "-pthread", $"-I{Install.Include}",
            Repository.PathOf(source), "-o", program, $"-L{Install.Lib}", $"-Wl,-rpath,{Install.Lib}",
            "-Wl,--as-needed", isC ? "-lViconDataStreamSDK_C" : "-lViconDataStreamSDK_CPP", "-lm", .. flags,
        ]).Run().Succeeded();
        return program;
    }
}
