"""What an accuracy class allows: lead error, and the scatter of the preload's drag."""

from ...catalog.tables import table
from ..methods import class_grade

_REFERENCE_LENGTH = 300.0
# No source here prints T9. THK says that its C10 holds for ISO's class 10 too.
_STANDS_FOR = {"T9": "T10"}


def _maker(accuracy: str) -> str:
    return "thk" if accuracy.startswith("C") else "thomson"


def tabled_class(accuracy: str) -> str:
    return _STANDS_FOR.get(accuracy, accuracy)


def lead_tolerance(accuracy: str, travel: float) -> tuple[float, float] | None:
    """In mm: the mean travel deviation to either side, and the band of variation around it.

    From THK's table 1 for the C classes, and Thomson's "Acceptance test conditions" for P and T.
    """
    accuracy = tabled_class(accuracy)
    rows = table("thk/tables/lead_accuracy") + table("thomson/tables/lead_accuracy")
    for row in (row for row in rows if row["class"] == accuracy):
        if row["per_300 [µm]"]:
            bands = 2 if accuracy.startswith("T") else 1
            return proportional_error(bands * float(row["per_300 [µm]"]) / 1e3, travel), 0.0
        if travel <= float(row["up_to"]):
            return float(row["deviation [µm]"]) / 1e3, float(row["variation [µm]"]) / 1e3
    return None


def proportional_error(per_300: float, travel: float) -> float:
    """A tolerance on any 300 mm may be used up within less."""
    return per_300 * max(travel / _REFERENCE_LENGTH, 1)


def torque_tolerance(
    torque: float, thread_length: float, diameter: float, accuracy: str
) -> float | None:
    """The fraction by which a preload's drag may differ from its reference torque in N·m.

    The C classes and the limits of length and slenderness are those of THK's table 14.
    """
    # C2 has no column of its own; C3's is the safe side.
    grade = 3 if accuracy == "C2" else class_grade(accuracy)
    slenderness = thread_length / diameter
    if thread_length > 4000 or slenderness > 60:
        shaft = "long"
    else:
        shaft = "stocky" if slenderness <= 40 else "slender"
    for row in table(f"{_maker(accuracy)}/tables/torque_tolerance"):
        if (
            (row["shaft"], int(row["grade"])) == (shaft, grade)
            and float(row["above"]) < torque <= float(row["up_to"] or "inf")
        ):  # fmt: skip
            return float(row["tolerance [%]"]) / 100
    return None
