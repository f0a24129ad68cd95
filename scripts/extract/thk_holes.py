"""The flange holes of THK's nuts, which only its figures show.

The text of an older English edition keeps the labels of those figures, such as "4-φd1 30° 30°".
A model read the labels and saw no figure. Each reading here names its page, and is refused unless
that page has the labels.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from thk_text import Row

_DIN_ANGLES = "0 45 135 180 225 315"
_RECTANGLE = {"hole_count": "4", "hole_angle": "30"}
_TWO = {"hole_count": "2", "hole_angle": "0"}
_FOUR = {"hole_count": "4", "hole_angle": "0"}
_SIX = {"hole_count": "6", "hole_angle": "0"}
_SIX_AS_DIN = {"hole_count": "6", "hole_angles": _DIN_ANGLES}
# The three smallest flanges of DIN 69051-5, from Thomson's table of them.
_FLANGE = ("body_diameter", "flange_diameter", "flat_width", "bolt_circle", "hole_diameter")
_DIN_FLANGES = {(28, 48, 40, 38, 5.5), (36, 58, 44, 47, 6.6), (40, 62, 48, 51, 6.6)}


@dataclass(frozen=True)
class Figure:
    page: int
    labels: str  # as the page has them, with a space between two
    cells: Row
    reading: str
    inferred: str = ""  # the columns that the labels do not settle

    @property
    def evidence(self) -> str:
        return f"THK's figure in an older catalogue (page B-{self.page}) {self.reading}"


def _rectangle(page: int) -> Figure:
    reading = "is labelled 4 holes at 30°, which fit between the flats in only one way."
    return Figure(page, "4-φd1 30°", _RECTANGLE, reading)


def _two(page: int) -> Figure:
    reading = "is labelled 2 holes. They are taken to lie opposite, midway between the flats."
    return Figure(page, "2-φd1", _TWO, reading, "hole_angle")


def _six(page: int) -> Figure:
    return Figure(page, "6-φd1 60°equidistant", _SIX, "is labelled 6 holes, 60° apart.")


def _four(page: int) -> Figure:
    reading = "has a view labelled 4 holes, 90° apart, taken to show the two smallest nuts."
    return Figure(page, "4-φd1 90°equidistant 0812Aand1015A", _FOUR, reading, "hole_count")


def _round(page: int) -> Figure:
    reading = "is labelled 60° but has no count. That is read as 6 evenly spaced holes."
    return Figure(page, "60°", _SIX, reading, "hole_count hole_angle")


def _narrow(page: int) -> Figure:
    reading = (
        "is labelled 60° but has no count. That is read as 4 holes, since 6 evenly spaced ones "
        "would break through the flats."
    )
    return Figure(page, "60°", _RECTANGLE, reading, "hole_count hole_angle")


def _wide(page: int) -> Figure:
    reading = (
        "is labelled 90° and 22.5° but has no count. That is read as the 6 holes and the port of "
        "DIN hole pattern 1, which has those angles."
    )
    cells = _SIX_AS_DIN | {"port_angle": "22.5"}
    return Figure(page, "90° 22.5°", cells, reading, "hole_count hole_angles port_angle")


_FIGURES = {
    "MDK": _rectangle(584), "BLK": _rectangle(687), "WGF": _rectangle(686),
    "BLW": _rectangle(652), "WTF": _rectangle(738), "BTK-V": _rectangle(739),
    "MBF": _two(585), "MTF": _two(738),
    "DIR": _six(720), "BLR": _six(722), "BNS-A": _six(726), "BNS": _six(728), "NS-A": _six(730),
    "NS": _six(732),
    "BIF": _round(653), "BNFN": _round(653), "BNF": _round(688),
    "DIK": _wide(662), "DK": _wide(694), "DKN": _wide(673),
    "CNF": Figure(739, "6-φd1 30°", _SIX, "is labelled 6 holes, with 30° to either side."),
    "SBK": Figure(
        578, "6-φd1 45° 22°", _SIX_AS_DIN | {"port_angle": "22"},
        "is labelled 6 holes, 45° and 22°. They are taken to lie as in DIN hole pattern 1.",
        "hole_angles port_angle",
    ),
    "HBN": Figure(580, "5–φd1", {}, "is labelled 5 holes, but its labels do not place them."),
}  # fmt: skip
# Up to this diameter the series has another figure. The older edition has none for a small SBK.
_SMALL = {
    "DIK": (25, _narrow(652)), "DK": (25, _narrow(686)), "SBK": (32, None),
    "BNS-A": (10, _four(726)), "NS-A": (10, _four(730)),
}  # fmt: skip
# The present edition's captions and prose liken these sizes of WHF to another series.
_WHF_SHOWN_WITH = {
    ("ground", "2020"): "BLK", ("rolled", "2020"): "BLK", ("rolled", "2525"): "BLK",
    ("rolled", "2040"): "WTF",
}  # fmt: skip
_WHF_LIKE_WGF = ("1530", "2040", "2550")


class OlderEdition:
    def __init__(self, path: Path) -> None:
        self._text = re.sub(r"[^\S\n]", "", path.read_text(encoding="utf-8"))
        sheets = re.split(r"--\d+of\d+--", self._text)
        numbered = ((re.match(r"\s*B-(\d+)", sheet), sheet) for sheet in sheets)
        self._pages = {int(at[1]): sheet.replace("\n", "") for at, sheet in numbered if at}

    def require(self, figure: Figure) -> None:
        if missing := [x for x in figure.labels.split() if x not in self._pages[figure.page]]:
            raise ValueError(f"page B-{figure.page} has no label {missing}")

    def lists(self, designation: str) -> bool:
        return designation.replace(" ", "").split("-")[0] in self._text


def add_holes(row: Row, older: OlderEdition) -> None:
    series = row["series"]
    limit, small = _SMALL.get(series, (0, None))
    figure = small if float(row["nominal_diameter"]) <= limit else _FIGURES.get(series)
    if figure:
        older.require(figure)
        evidence, inferred = figure.evidence, figure.inferred
        if figure.cells and not inferred and not older.lists(row["designation"]):
            other = "BTK, which BTK-V has replaced" if series == "BTK-V" else "other sizes only"
            evidence, inferred = f"{evidence} That edition lists {other}.", "hole_count hole_angle"
        _fill(row, figure.cells, inferred, evidence)
    elif series == "WHF":
        _add_whf_holes(row)
    elif series == "SDA" and tuple(float(row[column]) for column in _FLANGE) in _DIN_FLANGES:
        evidence = (
            "Body, flange, flats, bolt circle and hole size all equal those of a DIN 69051-5 "
            "flange, so its hole pattern 1 is assumed."
        )
        _fill(row, _SIX_AS_DIN, "hole_count hole_angles", evidence)


def _add_whf_holes(row: Row) -> None:
    """The older edition has no WHF, but the present one likens most sizes to another series."""
    size = row["designation"].split()[1].split("-")[0]
    if other := _WHF_SHOWN_WITH.get((row["kind"], size)):
        likeness = f"THK shows this size in one figure with {other}"
    elif size in _WHF_LIKE_WGF:
        likeness = "THK states that this size has the mounting holes of WGF"
    else:
        return
    evidence = f"{likeness}, whose figure in an older catalogue is labelled 4 holes at 30°."
    _fill(row, _RECTANGLE, "hole_count hole_angle", evidence)


def _fill(row: Row, cells: Row, inferred: str, evidence: str) -> None:
    row |= cells | {"hole_evidence": evidence}
    row["estimated"] = f"{row['estimated']} {inferred}".strip()
