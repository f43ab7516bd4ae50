"""Live motion capture from a DataStream server: from vicon_dssdk import ViconDataStream"""
from . import ViconDataStream

__all__ = ["ViconDataStream"]
