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
    /// <summary>The values of <see cref="m_Format"/>.</summary>
    public enum EFormat
    {
#pragma warning disable CS1591 // The names say it all.
        ENoVideo, EMono8, EBayerRG8, EBayerGB8, EBayerGR8, EBayerBG8, ERGB888, EBGR888,
#pragma warning restore CS1591
    }

    /// <summary>How the call ended.</summary>
    public Result Result;

    /// <summary>The server's id of the picture's frame.</summary>
    public uint m_FrameID;

    /// <summary>The picture's size in pixels.</summary>
    public ushort m_Width, m_Height;

    /// <summary>How the pixels are coded: the number of an <see cref="EFormat"/>.</summary>
    public uint m_Format;

    /// <summary>Where the picture starts on the sensor.</summary>
    public uint m_OffsetX, m_OffsetY;

    /// <summary>The pixels, row by row.</summary>
    public List<byte> m_Data = [];
}
