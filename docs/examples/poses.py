"""Prints every subject's position for half a second: python3 poses.py [HOST]"""
import sys

from vicon_dssdk import ViconDataStream

client = ViconDataStream.Client()
try:
    client.Connect(sys.argv[1] if len(sys.argv) > 1 else "localhost:8801")
except ViconDataStream.DataStreamException as error:
    sys.exit(str(error))
client.EnableSegmentData()
client.SetStreamMode(ViconDataStream.Client.StreamMode.EServerPush)

for _ in range(50):
    if not client.GetFrame():
        continue
    for subject in client.GetSubjectNames():
        (x, y, z), occluded = client.GetSegmentGlobalTranslation(subject, client.GetSubjectRootSegmentName(subject))
        place = "occluded" if occluded else f"at {x:.0f} {y:.0f} {z:.0f} mm"
        print(f"frame {client.GetFrameNumber()}: {subject} {place}")
client.Disconnect()
