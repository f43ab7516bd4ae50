"""Cameras and what they saw, as lists."""
import ctypes
from typing import List, NamedTuple, Optional, Tuple

from ._caller import SUCCESS, TOO_SMALL
from ._keeper import Keeper
from ._values import Vector2, encode


class VideoFrame(NamedTuple):
    """A picture. Format: 0 none, 1 Mono8, 2 BayerRG8, 3 BayerGB8, 4 BayerGR8, 5 BayerBG8, 6 RGB888, 7 BGR888."""

    FrameID: int
    Width: int
    Height: int
    Format: int
    OffsetX: int
    OffsetY: int
    Data: bytes


class CameraLists(Keeper):

    def GetCameraNames(self) -> List[str]:
        """The names that the other camera calls take."""
        return self._list(self._GetCameraCount, self._GetCameraName)

    def GetDynamicCameraNames(self) -> List[str]:
        """The moving cameras that have a calibration in this frame."""
        return [self._GetDynamicCameraName(i) for i in range(self._GetDynamicCameraCount())]

    def GetCentroids(self, cameraName: str) -> List[Tuple[Vector2, float, Optional[float]]]:
        """The position, radius and weight of each centroid. The weight is None when the server sent none."""
        centroids = []
        for i in range(self._GetCentroidCount(cameraName)):
            result, weight = self._try_read("GetCentroidWeight", encode(cameraName), i)
            centroids.append((*self._GetCentroidPosition(cameraName, i), weight if result == SUCCESS else None))
        return centroids

    def GetCentroidAccuracies(self, cameraName: str) -> List[float]:
        """The server's measure of each centroid's accuracy."""
        return [self._GetCentroidAccuracy(cameraName, i) for i in range(self._GetCentroidCount(cameraName))]

    def GetGreyscaleBlobs(self, cameraName: str) -> List[List[Tuple[int, int, bytes]]]:
        """Each blob as a list of lines: the x and y at which a line starts, and its pixels."""
        return [self._blob(encode(cameraName), i) for i in range(self._GetGreyscaleBlobCount(cameraName))]

    def GetVideoFrame(self, cameraName: str) -> VideoFrame:
        """A camera's picture."""
        result, size = TOO_SMALL, 0
        while result == TOO_SMALL:
            data = ctypes.create_string_buffer(size)
            result, *fields, size = self._try_read("GetVideoFrame", encode(cameraName), size, data)
        self._check(result)
        return VideoFrame._make([*fields, data.raw[:size]])

    def _blob(self, camera: bytes, index: int) -> List[Tuple[int, int, bytes]]:
        result, count, size = TOO_SMALL, 0, 0
        while result == TOO_SMALL:
            places, pixels = (ctypes.c_uint * (3 * count))(), ctypes.create_string_buffer(size)
            result, count, size = self._try_read("GetGreyscaleBlob", camera, index, len(places), places, size, pixels)
        self._check(result)
        lines, start, data = [], 0, pixels.raw
        for i in range(0, 3 * count, 3):
            x, y, length = places[i:i + 3]
            lines.append((x, y, data[start:start + length]))
            start += length
        return lines
