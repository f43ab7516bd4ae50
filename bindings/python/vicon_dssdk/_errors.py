"""The exception that stands for every result but Success."""
from ._types import RESULTS

# Existing programs build the exception from a numbering that has two names more than the C interface.
_NAMES = list(RESULTS)
_NAMES.insert(_NAMES.index("ClientAlreadyConnected"), "NullClient")
_NAMES.insert(_NAMES.index("CoLinearAxes"), "InvalidFrameRateName")


class DataStreamException(Exception):
    """A call failed. `message` is the result's name, such as NoFrame; `additional` is the reason, if one is known."""

    def __init__(self, result: int, additional: str = "") -> None:
        super().__init__(result, additional)
        self.message = _NAMES[result] if result in range(len(_NAMES)) else "Unknown"
        self.additional = additional

    def __str__(self) -> str:
        return f"{self.message} {self.additional}" if self.additional else self.message


DataStreamException.__module__ = "vicon_dssdk.ViconDataStream"


def failure(name: str, additional: str = "") -> DataStreamException:
    return DataStreamException(_NAMES.index(name), additional)
