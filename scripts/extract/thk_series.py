"""What THK's catalogue says of whole series, in its prose and in its tables of speed limits."""

import re
from collections.abc import Iterator

from thk_text import Row, Text, power_of_ten, size_of, written

DIN = ("EBA", "EBB", "EBC", "EPA", "EPB", "EPC")
SPLINED = ("BNS", "BNS-A", "NS", "NS-A")
ROTARY = ("DIR", "BLR", *SPLINED)
DOUBLE = ("BNFN", "DKN", "BLW")
# The preload at which the stiffness is stated, in percent of the dynamic rating.
PRELOAD = dict.fromkeys(("SBN", "SBK", "BIF", "DIK", "DIR", *DOUBLE), "10") | dict.fromkeys(
    ("EPA", "EPB", "EPC"), "8"
)
# Series whose B2 is short enough to be the fit beside the flange. On others it places the tubes.
PILOTED = (*DIN, "DK", "DIK", "DKN", "SDA")

_BALL_RETURNS = {
    "external": ("SBN", "HBN", "BNF", "BNT", "BNFN", "BIF", "BTK-V"),
    "internal": ("DK", "DKN", "DIK", "JPF", "DIR", "MDK", *DIN),
    "end_cap": ("SBK", "SDA", "SBKH", "WHF", "BLK", "WGF", "BLW", "WTF", "CNF", "BLR", *SPLINED),
}
_CLEARANCE_CLASSES = dict.fromkeys((*PRELOAD, *SPLINED, "SDA", "JPF"), "G0") | {"SBKH": "G1 G2 G3"}
# The line of the DN table whose formula applies. A formula also spans the empty cells below it.
_DN_LINES = {
    "ground": {"SBN": 1246, "HBN": 1246, "SBKH": 1246, "WHF": 1247} | dict.fromkeys(DIN, 1251),
    "rolled": {"WHF": 1252, "BTK-V": 1255, "JPF": 1256, "BNT": 1256, "MTF": 1256},
}
_DN_OTHERS = {"ground": 1248, "rolled": 1253}
_DN_SBK_SQUARE, _DN_SBK = 1244, 1245
_BEARING_SPEEDS = (7958, 7976)
_BNK_DATA = range(4229, 5517)


def series_of(designation: str) -> str:
    letters = designation.split()[0]
    if letters == "BTK":
        return "BTK-V"
    return f"{letters}-A" if designation.endswith("A") else letters


def ball_return(series: str) -> str:
    return next((name for name, members in _BALL_RETURNS.items() if series in members), "")


def clearance_classes(series: str, kind: str) -> str:
    """A rolled nut has the one play of its table, and no class."""
    return _CLEARANCE_CLASSES.get(series, "" if kind == "rolled" else "G0 GT G1 G2 G3")


def stiffness_condition(series: str) -> Row:
    if series in PRELOAD:
        return {"stiffness_load": PRELOAD[series], "stiffness_basis": "preload"}
    # The footnotes of SDA, HBN and SBKH say preload, but their formula takes the axial load.
    return {"stiffness_load": "24" if series in DIN else "30", "stiffness_basis": "axial"}


def dn_limit(text: Text, designation: str, kind: str) -> str:
    series = series_of(designation)
    line = _DN_LINES[kind].get(series, _DN_OTHERS[kind])
    if series == "SBK":
        diameter, lead = size_of(designation)
        line = _DN_SBK_SQUARE if diameter == lead else _DN_SBK
    return str(re.findall(r"frac\{(\d+)\}", text.line(line))[0])


def bnk_drag_torques(text: Text) -> Iterator[Row]:
    """In class G0, for each BNK in the catalogue's order: "a bis b", or "bis b" alone."""
    for cells in map(text.filled, _BNK_DATA):
        if cells[:1] == ["Vorspannmoment (Nm)"]:
            limits = zip(
                ("min_drag_torque", "max_drag_torque"), cells[1].split("bis"), strict=False
            )
            # Most exponents have lost their minus sign: no such nut drags with 9800 N·m.
            yield {
                column: written(float(re.sub("e-?", "e-", power_of_ten(printed))))
                for column, printed in limits
                if printed.strip(" —")
            }


def bearing_speed(text: Text, designation: str) -> str:
    """The speed that a rotary nut's own bearing allows with grease."""
    size = designation.replace(" ", "").split("-")[0]
    rows = [text.cells(number) for first in _BEARING_SPEEDS for number in text.table(first)]
    return next((cells[3] for cells in rows if cells[0] == size), "")
