"""THK's symbols for machined shaft ends, such as H2K."""

import re

from ..catalog.nut import Nut
from ..catalog.support import Support
from .design import Design

END_CODE = re.compile(r"[HJ][123]K?")
# Form H has both a 5 and a 6 mm journal for this screw, so the symbol does not say which.
_TWO_JOURNALS = 8
# For these screws form K depends on the fixed unit: 15 or 17 mm on 25 mm, and a BF 20 differs
# from an EF 20 or FF 20.
_FAR_END_BY_FAMILY = (25, 28, 30, 32)


def end_forms(design: Design) -> tuple[str, str]:
    """The letters of both ends. Empty unless THK's tables give these journals for this screw."""
    nut, drive, far = design.chosen_nut, design.drive_unit, design.far_unit
    drive_form = _form(drive, nut)
    if not drive or drive_form not in ("H", "J") or nut.nominal_diameter == _TWO_JOURNALS:
        return "", ""
    if design.supports.far_end == "free":
        return drive_form, ""
    if not far or _form(far, nut) != "K":
        return "", ""
    is_paired = far.bore == drive.bore and (
        far.bore != 20 or (far.series == "BF") == (drive_form == "J")
    )
    if nut.nominal_diameter in _FAR_END_BY_FAMILY and not is_paired:
        return "", ""
    return drive_form, "K"


def named_end_code(design: Design) -> str:
    """The symbol that the nut's name gave, where the supports did not bear it out."""
    return next(filter(END_CODE.fullmatch, design.screw.order_notes.split()), "")


def suits_supports(code: str, design: Design) -> bool:
    drive_form, far_form = end_forms(design)
    return code[0] == drive_form and code[2:] in ("", far_form)


def _form(unit: Support | None, nut: Nut) -> str:
    if unit and unit.maker == nut.maker == "THK" and nut.nominal_diameter in unit.screw_diameters:
        return unit.end_form
    return ""
