"""Turns the model-transcribed table of two sellers' SFU sheets into catalogue files."""

import csv
import math
import re
from collections import Counter

from makers_csv import Row, numbers, source_lines, write_csv

COLUMNS = {
    "d": "nominal_diameter",
    "lead": "lead",
    "ball_dia": "ball_diameter",
    "circuits": "turns",
    "D_body": "body_diameter",
    "L_total": "length",
    "A_flange_dia": "flange_diameter",
    "B_flange_thick": "flange_thickness",
    "H_flats": "flat_width",
    "W_bolt_circle": "bolt_circle",
    "X_hole": "hole_diameter",
}
REMARKS = {
    "pilot_length": r"pilot (\d+)|(\d+) long pilot",
    "relief_diameter": r"relief ([\d.]+)|relieved to ([\d.]+)",
}
SELLERS = {"kN": "A", "kgf": "B"}  # each sheet keeps to one unit
# The lowest limit printed for a deflector nut: THK's rolled JPF.
DN_LIMIT = 50_000


def estimated_root(diameter: float, ball: float) -> float:
    """Below the roots that makers print for these sizes and balls, so on the safe side."""
    return math.floor((diameter - ball) * 10 - 1) / 10


def nut_row(printed: dict[str, str], remark: str, name_is_shared: bool) -> Row:
    unit = printed["load_unit"]
    seller = SELLERS[unit]
    sizes = numbers(list(COLUMNS.values()), [printed[key] for key in COLUMNS])
    diameter, ball = sizes["nominal_diameter"], sizes["ball_diameter"]
    for column, pattern in REMARKS.items():
        if match := re.search(pattern, remark):
            sizes[column] = float(match[1] or match[2])
    if "two-start" in remark:
        sizes["starts"] = 2
    elif sizes["lead"] < 2 * ball:
        sizes["starts"] = 1  # a second groove would not fit
    origin = printed["source"].replace(", Reference/SFUXXXX.jpg", "").replace("(", "(GitHub ")
    pattern_origin = "is that of DIN 69051-5" if diameter >= 16 else "is assumed to be DIN's"
    return {
        "designation": printed["model"] + (f" {seller}" if name_is_shared else ""),
        "maker": "Generic",
        "series": "SFU",
        "seller": seller,
        "kind": "rolled",
        **sizes,
        "root_diameter": estimated_root(diameter, ball),
        "ball_return": "internal",
        f"dynamic_rating [{unit}]": float(printed["Ca"]),
        f"static_rating [{unit}]": float(printed["C0a"]),
        "dn_limit": DN_LIMIT,
        "body": "flange",
        "flange_form": "B",
        "hole_pattern": 1 if diameter <= 32 else 2,
        "port_thread": printed["Q_port"],
        "estimated": "kind root_diameter ball_return dn_limit"
        + ("" if diameter >= 16 else " hole_pattern"),
        "unverified": "dynamic_rating static_rating" + (" hole_pattern" if diameter >= 16 else ""),
        "note": "Sellers differ in length and ratings: check the drawing of yours. The speed limit "
        "is the lowest that a maker prints for an internal return (THK JPF). "
        f"The hole pattern {pattern_origin}.",
        "source": f"Seller {seller}: {origin}, model-transcribed",
    }


def main() -> None:
    printed = list(csv.DictReader(source_lines("SFU_NUTS.csv")))
    names = Counter(row["model"] for row in printed)
    remarks = {f"as {row['model']}": row["note"] for row in printed}
    nuts = [
        nut_row(row, remarks.get(row["note"], row["note"]), names[row["model"]] > 1)
        for row in printed
    ]
    for seller in SELLERS.values():
        write_csv(f"generic/sfu-{seller.lower()}", [nut for nut in nuts if nut["seller"] == seller])


if __name__ == "__main__":
    main()
