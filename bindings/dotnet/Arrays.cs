namespace ViconDataStreamSDK.DotNET;

/// <summary>Sizes arrays as a call reported. True means a new array, so that the call must be made again.</summary>
internal static class Arrays
{
    public static bool Fit<T>(ref T[] array, uint length)
    {
        if (array.Length == length)
            return false;
        array = new T[length];
        return true;
    }

    /// <summary>For lengths that vary from frame to frame; the spare room keeps new arrays rare.</summary>
    public static bool Grow<T>(ref T[] array, uint length) => length > array.Length && Fit(ref array, 2 * length);
}
