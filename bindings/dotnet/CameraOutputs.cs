namespace ViconDataStreamSDK.DotNET;

public partial class Output_GetCentroidPosition
{
    /// <summary>The server's measure of the centroid's accuracy.</summary>
    public double Accuracy;
}

/// <summary>What GetGreyscaleBlob gives: three lists with an entry for each line of the blob.</summary>
public class Output_GetGreyscaleBlob
{
    /// <summary>How the call ended.</summary>
    public Result Result;

    /// <summary>The column at which each line starts.</summary>
    public List<uint> BlobLinePositionsX = [];

    /// <summary>The row of each line.</summary>
    public List<uint> BlobLinePositionsY = [];

    /// <summary>The pixels of each line.</summary>
    public List<List<byte>> BlobLinePixelValues = [];
}

/// <summary>What GetVideoFrame gives.</summary>
public class Output_GetVideoFrame
{
    /// <summary>How the call ended.</summary>
    public Result Result;

    /// <summary>The server's id of the picture's frame.</summary>
    public uint m_FrameID;

    /// <summary>The picture's size in pixels.</summary>
    public ushort m_Width, m_Height;

    /// <summary>0 none, 1 Mono8, 2 BayerRG8, 3 BayerGB8, 4 BayerGR8, 5 BayerBG8, 6 RGB888, 7 BGR888.</summary>
    public uint m_Format;

    /// <summary>Where the picture starts on the sensor.</summary>
    public uint m_OffsetX, m_OffsetY;

    /// <summary>The pixels, row by row.</summary>
    public List<byte> m_Data = [];
}
