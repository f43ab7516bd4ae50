function checkBusyClients(host)
    % An idle library survives being unloaded by luck, so these clients have frames pushed all the while.
    inherited = socketCount();
    for clearing = repmat({'', 'clear all', 'clear functions', 'clear classes'}, 1, 3)
        busyClients(host);
        assert(socketCount() >= inherited + 2);
        evalin('base', clearing{1});
        assert(libisloaded('ViconDataStreamSDK_MATLAB'));
        Client.UnloadViconDataStreamSDK();
        assert(~libisloaded('ViconDataStreamSDK_MATLAB'));
        start = tic();
        while socketCount() > inherited
            assert(toc(start) < 60, 'a connection outlived the unloading');
            pause(0.01);
        end
        assert(~isempty(strfind(fileread('/proc/self/maps'), 'libViconDataStreamSDK')));
    end
    % Octave exits with these still connected.
    busyClients(host);
end

function busyClients(host)
    Client.LoadViconDataStreamSDK();
    c = connected(host, 'Segment', 'Marker', 'Device');
    c.SetStreamMode(StreamMode.ServerPush);
    assert(c.GetFrame(60000).Result == Result.Success);
    assert(Connect(RetimingClient(), host, 1000).Result == Result.Success);
end

function count = socketCount()
    targets = cellfun(@readlink, glob('/proc/self/fd/*'), 'UniformOutput', false);
    count = sum(strncmp(targets, 'socket:', 7));
end
