using System.Runtime.CompilerServices;
using System.Text;
using DataStream.Core.Wire;
using DataStream.Server.Frames;

namespace DataStream.Server;

/// <summary>Which devices are buzzing: each one does while any client wants it to.</summary>
internal sealed class HapticsBoard(Action<string, bool> changed)
{
    private readonly Lock _gate = new();
    private readonly Dictionary<object, HashSet<uint>> _wishes = [];
    private readonly Dictionary<uint, (string Name, int Clients)> _buzzing = [];
    private readonly ConditionalWeakTable<ObjectGroup, Dictionary<uint, string>> _names = [];

    /// <summary>Replaces a client's wish. Ids that are no device of the frame are ignored.</summary>
    public void Set(object client, ReadOnlySpan<uint> deviceIds, SourceFrame? frame)
    {
        Dictionary<uint, string> names =
            frame?.Find(ObjectType.Device) is { } devices ? _names.GetValue(devices, NamesOf) : [];
        HashSet<uint> wish = [.. deviceIds.ToArray().Where(names.ContainsKey)];
        lock (_gate)
        {
            HashSet<uint> before = _wishes.Remove(client, out HashSet<uint>? old) ? old : [];
            if (wish.Count > 0)
                _wishes[client] = wish;
            foreach (uint id in before.Except(wish))
                Leave(id);
            foreach (uint id in wish.Except(before))
                Join(id, names[id]);
        }
    }

    public void Withdraw(object client) => Set(client, [], null);

    private void Join(uint id, string name)
    {
        (name, int clients) = _buzzing.GetValueOrDefault(id, (name, 0));
        _buzzing[id] = (name, clients + 1);
        if (clients == 0)
            changed(name, true);
    }

    private void Leave(uint id)
    {
        (string name, int clients) = _buzzing[id];
        _buzzing[id] = (name, clients - 1);
        if (clients == 1 && _buzzing.Remove(id))
            changed(name, false);
    }

    private static Dictionary<uint, string> NamesOf(ObjectGroup devices)
    {
        Dictionary<uint, string> names = [];
        foreach (WireObject device in new ObjectList(devices.Bytes))
        {
            WireReader body = device.Reader;
            uint id = body.ReadUInt32();
            _ = body.Read<ulong>(); // Ticks per block.
            ReadOnlySpan<byte> name = body.ReadText();
            names.TryAdd(id, name.IsEmpty ? $"Unnamed Device {id}" : Encoding.UTF8.GetString(name));
        }
        return names;
    }
}
