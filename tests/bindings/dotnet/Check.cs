using System.Runtime.CompilerServices;

namespace DataStream.BindingChecks;

/// <summary>Assertions for a program that also runs on Mono, where the test framework does not.</summary>
internal static class Check
{
    public static void That(bool holds, [CallerLineNumber] int line = 0) => Equal(holds, true, line);

    public static void Equal<T>(T got, T want, [CallerLineNumber] int line = 0)
    {
        if (!EqualityComparer<T>.Default.Equals(got, want))
            throw new InvalidOperationException($"line {line}: wanted {want}, got {got}");
    }

    public static void Near(IEnumerable<double> got, IEnumerable<double> want, [CallerLineNumber] int line = 0)
    {
        double[] a = [.. got], b = [.. want];
        if (a.Length != b.Length || !a.Zip(b, (x, y) => Math.Abs(x - y) < 1e-9).All(near => near))
            Equal(string.Join(" ", a), string.Join(" ", b), line);
    }

    public static void Throws<T>(Action action, [CallerLineNumber] int line = 0) where T : Exception
    {
        try
        {
            action();
        }
        catch (T)
        {
            return;
        }
        Equal("no exception", typeof(T).Name, line);
    }
}
