using DataStream.Core.Wire;

namespace DataStream.Server;

/// <summary>Something to serve: the built-in scene or a file. It loops without end.</summary>
internal interface IFrameSource
{
    /// <summary>The types of object that its frames can hold.</summary>
    IReadOnlySet<ObjectType> Types { get; }

    /// <summary>Starts at the first frame. Cursors are independent and can run on different threads.</summary>
    IFrameCursor Open();
}

/// <summary>A position in an <see cref="IFrameSource"/>.</summary>
internal interface IFrameCursor : IDisposable
{
    /// <summary>
    /// Appends every object of the next frame, static ones included, with no packet header and no contents object.
    /// Frame ids keep rising when the source loops.
    /// </summary>
    /// <returns>When the frame is due, in seconds after the first frame.</returns>
    double WriteNext(WireWriter objects);
}
