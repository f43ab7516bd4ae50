"""Reads whole frames from the sender, and prints what reader.cpp does: reader.py PORT FRAMES"""
import resource
import sys
import time

from vicon_dssdk import ViconDataStream

client = ViconDataStream.Client()
client.Connect(f"127.0.0.1:{sys.argv[1]}")
client.EnableSegmentData()
client.EnableMarkerData()
client.EnableDeviceData()
client.SetStreamMode(ViconDataStream.Client.StreamMode.EServerPush)
frame = ViconDataStream.WholeFrame()


def read():
    assert client.GetFrame()
    client.ReadWholeFrame(frame)
    done = time.monotonic()
    return (done - client.GetLatencySamples()["sent"]) * 1e6


for _ in range(30):
    read()
count, cpu = int(sys.argv[2]), time.process_time()
delays = sorted(read() for _ in range(count))
cpu = (time.process_time() - cpu) * 1e6 / count
columns = frame.Positions[:, 0], frame.Quaternions[:, 3], frame.Markers[:, 0], frame.Analog, frame.Plates[:, :, 0]
print(delays[count // 2], delays[int(0.99 * (count - 1))], cpu,
      resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, sum(column.sum() for column in columns))
