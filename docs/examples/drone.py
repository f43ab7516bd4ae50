"""Feeds an autopilot a body's pose and velocity: drone.py HOST SUBJECT"""
import sys

import numpy
from vicon_dssdk import ViconDataStream

host, subject = sys.argv[1:]
with ViconDataStream.Client() as client:
    client.SetAutoReconnect(True)
    client.Connect(host)
    client.EnableSegmentData()
    client.SetStreamMode(client.StreamMode.EServerPush)
    for frame in client.Frames(client.WholeFrameConvention.ENed):
        for row, (name, _, parent) in enumerate(frame.SegmentNames):
            # The velocity is NaN whenever the pose is, and for a moment after.
            if name == subject and parent < 0 and not numpy.isnan(frame.Velocities[row, 0]):
                print(round(frame.CaptureWallClock * 1e6), frame.Positions[row], frame.Quaternions[row],
                      frame.Velocities[row], flush=True)
