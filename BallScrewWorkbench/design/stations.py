"""The machined ends of a design's shaft. Programs import this path, so it must stay."""

from .design import Design
from .layout.shaft_end import ShaftEnd
from .layout.stations import stations


def shaft_ends(design: Design) -> tuple[ShaftEnd | None, ShaftEnd | None]:
    """The machining of the drive end and the far end; None at an ideal or free end."""
    planned = stations(design)
    drive, far = planned.drive.mount, planned.far.mount
    return drive.machining if drive else None, far.machining if far else None
