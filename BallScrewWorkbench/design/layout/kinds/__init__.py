"""The layout's code for each kind of part."""

from ...part_kinds import for_every_kind
from .base import PartLayout
from .housing import HousingLayout
from .screw import NutLayout, ShaftLayout
from .support import SupportLayout
from .train import TrainLayout

LAYOUTS: dict[str, PartLayout] = for_every_kind(
    "layout",
    {
        "Shaft": ShaftLayout(),
        "Nut": NutLayout(),
        "Support": SupportLayout(),
        "Housing": HousingLayout(),
        **dict.fromkeys(("Motor", "Coupling", "Pulley", "Belt", "Mount"), TrainLayout()),
    },
)
