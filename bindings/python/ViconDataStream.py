"""Lets `import ViconDataStream` stand for `from vicon_dssdk import ViconDataStream`, as in the vendor's help."""
import sys

from vicon_dssdk import ViconDataStream as _module
from vicon_dssdk.ViconDataStream import *  # noqa: F401, F403 (for editors, which do not run the line below)

sys.modules[__name__] = _module
