namespace ViconDataStreamSDK.DotNET;

// The camera calls whose outputs differ in shape from those of the C interface.
public unsafe partial class Client
{
    /// <summary>A centroid's position and radius in pixels, and the server's measure of its accuracy.</summary>
    public Output_GetCentroidPosition GetCentroidPosition(string CameraName, uint CentroidIndex)
    {
        COutput_GetCentroidPosition raw;
        Native.Client_GetCentroidPosition(_handle, Names.Encode(CameraName), CentroidIndex, &raw);
        var output = new Output_GetCentroidPosition { Result = raw.Result, Radius = raw.Radius };
        output.CentroidPosition[0] = raw.CentroidPosition[0];
        output.CentroidPosition[1] = raw.CentroidPosition[1];
        output.Accuracy = GetCentroidAccuracy(CameraName, CentroidIndex).Accuracy;
        return output;
    }

    /// <summary>A blob's lines: where each starts, and its pixels.</summary>
    public Output_GetGreyscaleBlob GetGreyscaleBlob(string CameraName, uint BlobIndex)
    {
        byte[]? camera = Names.Encode(CameraName);
        uint[] lines = [];
        byte[] pixels = [];
        COutput_GetGreyscaleBlob raw;
        do
        {
            Native.Client_GetGreyscaleBlob(
                _handle, camera, BlobIndex, lines.Length, lines, pixels.Length, pixels, &raw);
        }
        while (Arrays.Fit(ref lines, 3 * raw.LineCount) | Arrays.Fit(ref pixels, raw.PixelCount));

        var output = new Output_GetGreyscaleBlob { Result = raw.Result };
        for (int i = 0, start = 0; i < lines.Length; start += (int)lines[i + 2], i += 3)
        {
            output.BlobLinePositionsX.Add(lines[i]);
            output.BlobLinePositionsY.Add(lines[i + 1]);
            output.BlobLinePixelValues.Add([.. new ArraySegment<byte>(pixels, start, (int)lines[i + 2])]);
        }
        return output;
    }

    /// <summary>A camera's picture.</summary>
    public Output_GetVideoFrame GetVideoFrame(string CameraName)
    {
        byte[]? camera = Names.Encode(CameraName);
        byte[] data = [];
        COutput_GetVideoFrame raw;
        do
            Native.Client_GetVideoFrame(_handle, camera, data.Length, data, &raw);
        while (Arrays.Fit(ref data, raw.DataSize));

        var output = new Output_GetVideoFrame
        {
            Result = raw.Result,
            m_FrameID = raw.FrameID,
            m_Width = raw.Width,
            m_Height = raw.Height,
            m_Format = raw.Format,
            m_OffsetX = raw.OffsetX,
            m_OffsetY = raw.OffsetY,
        };
        output.m_Data.AddRange(data);
        return output;
    }
}
