namespace DataStream.Tests.Simulation;

/// <summary>One route's network. It keeps order and loses nothing, like TCP, but stalls and goes down.</summary>
internal sealed class Cable
{
    /// <summary>When keep-alive gives a connection up.</summary>
    public const double DeadSeconds = 10;

    private readonly World _world;

    public Cable(World world, bool isFaulty)
    {
        _world = world;
        Delay = world.OneOf(0.0001, 0.002, 0.02);
        if (!isFaulty)
            return;
        world.Sometimes(4, () => Stall(world.OneOf(0.03, 0.3, 2)));
        if (world.Chance(0.5))
            world.After(world.Between(0, 5), () => Stall(world.OneOf(8, 13)));
    }

    public event Action? Died;

    public double Delay { get; }

    public double StalledUntil { get; private set; }

    /// <summary>When something that is sent now arrives.</summary>
    public double Arrival => Math.Max(_world.Now, StalledUntil) + Delay;

    private void Stall(double seconds)
    {
        _world.Log?.Invoke($"cable stalls for {seconds}");
        StalledUntil = Math.Max(StalledUntil, _world.Now + seconds);
        if (seconds > DeadSeconds)
            _world.After(DeadSeconds, () => Died?.Invoke());
    }
}
