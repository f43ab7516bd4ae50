function poses(host)
    % Prints every subject's position and the load on each force plate, for a second: poses('localhost:8801')
    Client.LoadViconDataStreamSDK();
    client = Client();
    cleanup = onCleanup(@() delete(client));
    if client.Connect(host).Result.Value ~= Result.Success
        error('%s', client.GetLastError().Error);
    end
    client.EnableSegmentData();
    client.EnableDeviceData();

    for i = 1:10
        pause(0.1);
        if client.GetFrame().Result.Value ~= Result.Success
            error('No frame came. %s', client.GetLastError().Error);
        end
        frame = client.ReadWholeFrame(WholeFrameUnit.Meters);
        fprintf('frame %4d', frame.FrameNumber);
        for row = find([frame.SegmentNames.Parent] == 0)
            % An occluded body is NaN.
            fprintf(' | %s %6.3f %6.3f %6.3f m', frame.SegmentNames(row).Subject, frame.Positions(row, :));
        end
        fprintf(' | Fz%s N\n', sprintf(' %4.0f', mean(frame.Plates(:, :, 3), 2)));
    end
end
