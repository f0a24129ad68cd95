"""How each end of a design's shaft is machined, and where its groove runs out."""

from dataclasses import dataclass, replace

from ...catalog.kit_ends import KitEnd, is_trade, kit_end
from ...catalog.nut import Nut
from ...catalog.support import Support
from ..design import Design
from .fitting import root_diameter
from .seat import Seat, seat_of
from .shaft_end import ShaftEnd, shaft_end


@dataclass(frozen=True)
class Mount:
    """A unit with the shaft end that it sits on."""

    unit: Support
    mounting: str
    seat: Seat
    machining: ShaftEnd
    kit: KitEnd | None = None  # where the end is the sellers' standard one


def is_bought(design: Design) -> bool:
    """Whether the shaft is a trade screw that is given by its length."""
    return bool(design.screw.overall_length) and is_trade(design.chosen_nut)


def standard_ends(design: Design) -> tuple[KitEnd | None, KitEnd | None]:
    """The sellers' ends that suit the design's units. Their far end is for a supported unit."""
    nut, drive, far = design.chosen_nut, design.drive_unit, design.far_unit
    return (
        kit_end(nut, drive) if drive and drive.is_fixed else None,
        kit_end(nut, far) if far and not far.is_fixed else None,
    )


def mounts(design: Design) -> tuple[Mount | None, Mount | None]:
    """Of the drive end and the far end; None at an ideal or free end."""
    screw, supports = design.screw, design.supports
    is_standard = is_bought(design) and screw.ends != "unit"
    drive_kit, far_kit = standard_ends(design) if is_standard else (None, None)
    return (
        _mount(design, design.drive_unit, supports.drive_mounting, screw.drive_stub, drive_kit),
        _mount(design, design.far_unit, supports.far_mounting, "plain", far_kit),
    )


def _mount(
    design: Design, unit: Support | None, mounting: str, stub: str, kit: KitEnd | None
) -> Mount | None:
    if unit is None:
        return None
    machining = shaft_end(kit.machined_as if kit else unit, design.chosen_nut.shaft_diameter, stub)
    return Mount(unit, mounting, seat_of(unit, mounting), machining, kit)


def obstruction(nut: Nut, mount: Mount | None) -> float:
    """By how much an end is thicker than the root, which is as near as the balls come."""
    if mount is None:
        return 0.0
    thickest = mount.machining.collar_diameter or mount.machining.journal.diameter
    return max(thickest - root_diameter(nut), 0.0)


def groove_exits(nut: Nut, drive: Mount | None, far: Mount | None) -> tuple[bool, bool]:
    """Whether the groove runs out at the drive end and at the far end. A collar closes it.

    Threaded bar has its groove throughout. A ground screw has it at a bare tip, or else at the
    end that is least in the nut's way; at the far end if there is nothing to choose.
    """
    at_drive, at_far = (not (end and end.machining.collar_diameter) for end in (drive, far))
    if nut.kind != "ground" or not (at_drive and at_far):
        return at_drive, at_far
    if drive is None or far is None:
        return drive is None, far is None
    is_far = obstruction(nut, far) <= obstruction(nut, drive)
    return not is_far, is_far


def on_neck(mount: Mount | None, neck: float) -> Mount | None:
    """The mount without its wrench flats if a plain neck of this length cannot hold them."""
    flats = mount.machining.wrench_flats if mount else None
    if mount is None or flats is None or -flats.start < neck:
        return mount
    return replace(mount, machining=replace(mount.machining, wrench_flats=None))


def with_named_length(design: Design, length: float) -> Design:
    """The design with the overall length that its nut's name gives.

    Such a name has always placed the supports by their own maker's shaft ends, and people have
    drilled for them. So it keeps those ends wherever the sellers' would move a support.
    """
    screw = replace(design.screw, overall_length=length)
    if design.nut and not screw.ends:
        units = (design.drive_unit, design.far_unit)
        for unit, kit in zip(units, standard_ends(design), strict=True):
            if unit and kit and _length(unit, design) != _length(kit.machined_as, design):
                screw = replace(screw, ends="unit")
    return replace(design, screw=screw)


def _length(unit: Support, design: Design) -> float:
    return shaft_end(unit, design.chosen_nut.shaft_diameter).length
