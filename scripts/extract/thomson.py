"""Extracts the DIN 69051-5 flange table and the nuts from Thomson's "Precision Ball Screws"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from makers_csv import Row, is_blank, number, numbers, source_lines, write_csv

CATALOGUE = "Thomson, Precision Ball Screws"
SINGLE_START_TURNS: tuple[float, ...] = (2, 3, 4, 5, 6, 7, 8)
DOUBLE_START_TURNS = (1.8, 2.8, 3.6, 5.6)
# The printed header is shifted by one column from the hole pattern on; this is the cells' order.
FLANGE_COLUMNS = (
    "body_diameter", "bolt_circle", "hole_pattern", "hole_diameter", "", "flange_diameter",
    "pilot_length", "shortest_nose", "longest_nose", "flange_thickness", "flat_width",
    "port_depth", "", "dynamic_bolt_load [kN]", "static_bolt_load [kN]", "tightening_torque",
)  # fmt: skip
OUTLINE = ("flange_diameter", "flange_thickness", "flat_width")
HOLES = ("bolt_circle", "hole_diameter", "hole_pattern")
_BORROWED_HOLES = "They are the holes of the DIN 69051-5 flange that has this body diameter."


@dataclass(frozen=True)
class Variant:
    """One column of turns in one row of the rating tables, as printed."""

    size: list[str]
    starts: int
    turns: float
    dynamic_rating: str
    static_rating: str
    stiffness: str
    body_diameter: str
    length: str


def flange_rows(lines: list[str]) -> list[Row]:
    rows: list[Row] = []
    for line in lines:
        label, *cells = line.split("\t")
        size = re.fullmatch(r"ø (\d+) x ([≤≥<>]) (\d+)( •)?", label)
        if not size:
            continue
        leads = size[2] + size[3]
        # A second row for the same leads is the heavy one, marked or not.
        previous = (rows[-1]["nominal_diameter"], rows[-1]["leads"]) if rows else None
        repeats = previous == (float(size[1]), leads)
        rows.append(
            {
                "nominal_diameter": float(size[1]),
                "leads": leads,
                "heavy": "yes" if size[4] or repeats else "no",
                **numbers(FLANGE_COLUMNS, cells),
                "bolt": cells[4],
                "port_thread": cells[12].replace(" ", ""),
                "note": "The heavy mark is missing in print." if repeats and not size[4] else "",
                "source": f"{CATALOGUE}, nut dimensions with DIN flange (DIN 69051-5)",
            }
        )
    return rows


def table_halves(lines: list[str]) -> list[list[list[str]]]:
    """The six runs of figures in the rating tables: the left and right page of three spreads."""
    first = next(i for i, line in enumerate(lines) if line.startswith("Eingängige"))
    last = next(i for i, line in enumerate(lines) if line.startswith("Mutternabmessungen"))
    halves: list[list[list[str]]] = [[]]
    for line in lines[first:last]:
        cells = line.split("\t")
        is_header = "\t2\t3\t4\t5" in line or "\t2,8\t3,6" in line
        if len(cells) > 10 and re.fullmatch(r"[\d,•*\-–\t ]+", line) and not is_header:
            halves[-1].append(cells)
        elif halves[-1]:
            halves.append([])
    return halves[:-1]


def variants(lines: list[str]) -> Iterator[Variant]:
    small, small_right, large, large_right, double, double_right = table_halves(lines)
    for left, right in zip(small + large, small_right + large_right, strict=True):
        cells = left + right
        for i, turns in enumerate(SINGLE_START_TURNS):
            dynamic, static, stiffness, length = cells[4 + i :: 7]
            yield Variant(cells[:3], 1, turns, dynamic, static, stiffness, cells[3], length)
    for left, right in zip(double, double_right, strict=True):
        # The page break adds an empty cell on either side of the first stiffness.
        cells = left[:11] + left[12:] + right[1:]
        for i, turns in enumerate(DOUBLE_START_TURNS):
            yield Variant(cells[:3], 2, turns, *cells[3 + i :: 4])


def covers(flange: Row, lead: float) -> bool:
    leads = str(flange["leads"])
    limit = float(leads[1:])
    return {"≤": lead <= limit, "<": lead < limit, "≥": lead >= limit, ">": lead > limit}[leads[0]]


def flange_of(size: list[Row], lead: float, body: float) -> tuple[Row, list[str], str]:
    """A nut's flange columns, which of them are inferred, and why. `size`: its diameter's rows."""
    same_body = [flange for flange in size if flange["body_diameter"] == body]
    for flange in same_body:
        if covers(flange, lead):
            return {k: flange[k] for k in (*OUTLINE, *HOLES, "pilot_length", "port_thread")}, [], ""
    if same_body:
        columns = [*OUTLINE, *HOLES, "port_thread"]
        why = "The DIN table has this body diameter only for other leads; that flange is assumed."
        return {k: same_body[0][k] for k in columns}, columns, why
    # Reversed, so that the larger wins between two that are as near.
    nearest = min(reversed(size), key=lambda flange: abs(float(flange["body_diameter"]) - body))
    why = "The body is not a DIN size: the flange's outline is the nearest one, its holes unknown."
    return {k: nearest[k] for k in OUTLINE}, list(OUTLINE), why


def nut_row(variant: Variant, flanges: list[Row]) -> Row:
    diameter, lead, ball = map(number, variant.size)
    heavy = "•" in variant.size[1]
    body = number(variant.body_diameter)
    size = [flange for flange in flanges if flange["nominal_diameter"] == diameter]
    flange, inferred, why = flange_of(size, lead, body)
    starts = "single" if variant.starts == 1 else "double"
    no_length = "No length is printed." if is_blank(variant.length) else ""
    return {
        "designation": f"{diameter:g}x{lead:g}-{ball:g}-{variant.turns:g}{'H' if heavy else ''}",
        "maker": "Thomson",
        "series": "DIN heavy" if heavy else "DIN",
        "kind": "ground",
        "nominal_diameter": diameter,
        "lead": lead,
        "root_diameter": diameter - ball,
        "ball_diameter": ball,
        "starts": variant.starts,
        "turns": variant.turns,
        "dynamic_rating [kN]": number(variant.dynamic_rating),
        "static_rating [kN]": number(variant.static_rating),
        "dn_limit": 100_000,
        "dn_limit_precision": 140_000,
        "stiffness": round(number(variant.stiffness) * 1000),
        "stiffness_load": 10,
        "stiffness_basis": "preload",
        "preload": 10,
        "body": "flange",
        "body_diameter": body,
        **numbers(["length"], [variant.length]),
        "flange_form": "B",
        **flange,
        "estimated": " ".join(["kind", "root_diameter", "flange_form", *inferred]),
        "hole_evidence": _BORROWED_HOLES if "hole_pattern" in inferred else "",
        "note": f"{why} {no_length}".strip(),
        "source": f"{CATALOGUE}, load capacities and stiffness ({starts} start); DIN flange table",
    }


def main() -> None:
    lines = source_lines("THOMSON_CATALOGUE.txt")
    flanges = flange_rows(lines)
    write_csv("thomson/tables/din-flanges", flanges)
    nuts = [nut_row(v, flanges) for v in variants(lines) if not is_blank(v.dynamic_rating)]
    write_csv("thomson/single-start", [nut for nut in nuts if nut["starts"] == 1])
    write_csv("thomson/double-start", [nut for nut in nuts if nut["starts"] == 2])


if __name__ == "__main__":
    main()
