"""TBI's SFU nuts and the trade's other series, from model-transcribed tables and NBS's catalogue.

Usage: trade_nuts.py NUTS.csv TBI_SFU.csv NBS.txt
"""

import csv
import re
import sys
from pathlib import Path

from makers_csv import CATALOGS, Row, numbers, write_csv
from sfu import DN_LIMIT, estimated_root
from trade_nbs import Nbs

Printed = dict[str, str]
COLUMNS = {
    "d_mm": "nominal_diameter", "lead_mm": "lead", "ball_mm": "ball_diameter",
    "D_mm": "body_diameter", "L_mm": "length", "A_flange_mm": "flange_diameter",
    "B_thick_mm": "flange_thickness", "H_flats_mm": "flat_width", "W_bolt_circle_mm": "bolt_circle",
    "X_hole_mm": "hole_diameter", "Ca_kgf": "dynamic_rating [kgf]",
    "C0a_kgf": "static_rating [kgf]", "K_kgf_per_um": "stiffness [kgf/µm]",
}  # fmt: skip
RATINGS = ("dynamic_rating [kgf]", "static_rating [kgf]")
UNVERIFIED = "dynamic_rating static_rating stiffness length"
END_CAP_SERIES = ("SFS", "SFH", "SFE", "SFY")
PROTOLAB = "second-hand (GitHub defencore/ProtoLab-3D), model-transcribed"
QUNAT = "second-hand (GitHub qunat/Lead-screw-selection-software), model-transcribed"
DFU_TABLE = "A DFU table under TBI's names, second-hand (a program on GitHub), model-transcribed"
SPEED_NOTE = "The speed limit is the lowest that a maker prints for a ball nut (THK JPF)."
TRADE_NOTE = f"Sellers differ in length and ratings: check the drawing of yours. {SPEED_NOTE}"


def read(path: Path) -> list[Printed]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def mark(nut: Row, trust: str, columns: str) -> None:
    nut[trust] = f"{nut[trust]} {columns}".strip()


def add_note(nut: Row, sentences: str) -> None:
    nut["note"] = f"{sentences} {nut['note']}"


def base_row(printed: Printed, designation: str, maker: str, turns: float) -> Row:
    sizes = numbers(list(COLUMNS.values()), [printed[key] for key in COLUMNS])
    series = designation.rstrip("0123456789.-")
    shaft, ball = sizes["nominal_diameter"], sizes["ball_diameter"]
    nut: Row = {
        "designation": designation, "maker": maker, "series": series, "kind": "rolled", **sizes,
        "root_diameter": estimated_root(shaft, ball), "turns": turns,
        "ball_return": "end_cap" if series in END_CAP_SERIES else "internal",
        "dn_limit": DN_LIMIT, "body": "flange", "flange_form": "B",
        "estimated": "kind root_diameter ball_return dn_limit", "unverified": UNVERIFIED,
        "note": TRADE_NOTE,
    }  # fmt: skip
    if series in ("SFS", "SFH") and (named := float(designation[3:5])) != shaft:
        nut |= {"nominal_diameter": named, "outer_diameter": shaft}
    if sizes["lead"] < 2 * ball:
        nut["starts"] = 1  # a second groove would not fit
    if "stiffness [kgf/µm]" in sizes:
        # The tables do not say. These are the loads at which HIWIN and THK state theirs.
        load, basis = (10, "preload") if series == "DFU" else (30, "axial")
        nut |= {"stiffness_load": load, "stiffness_basis": basis}
        mark(nut, "estimated", "stiffness_load stiffness_basis")
    else:
        nut["unverified"] = UNVERIFIED.replace(" stiffness", "")
    return nut


def add_din_holes(nut: Row, evidence: str, trust: str = "unverified") -> None:
    nut["hole_pattern"] = 1 if float(nut["nominal_diameter"]) <= 32 else 2
    nut["hole_evidence"] = evidence
    mark(nut, trust, "hole_pattern")


def add_four_holes(nut: Row, angle: float, evidence: str) -> None:
    nut |= {"hole_count": 4, "hole_angle": angle, "hole_evidence": evidence}
    mark(nut, "estimated", "hole_angle")


def add_holes(nut: Row, count: str) -> None:
    if count in ("6", "8"):
        add_din_holes(
            nut, "The table gives the number of holes, on a flange with DIN 69051-5's dimensions."
        )
    elif count:
        reason = (
            "The flats cut two of the round flange's six holes away, which leaves four at ±30°."
            if nut["series"] == "SFI"
            else "They are placed at ±30°, as on HIWIN's FSH and THK's nuts of this flange form."
        )
        add_four_holes(nut, 30, f"The seller's table gives four holes but no angle. {reason}")
        mark(nut, "unverified", "hole_count")
    elif nut["series"] == "DFU":
        add_din_holes(nut, "The flange is that of TBI's SFU nut of this size.", "estimated")
    else:
        add_four_holes(
            nut, 45,
            "The table gives no holes. The flange has the SFU1204's dimensions, so four of that "
            "nut's six holes are drawn, at ±45°. Your nut may have the other two as well.",
        )  # fmt: skip
        mark(nut, "estimated", "hole_count")


def trade_nut(printed: Printed) -> Row:
    # TBI pads the diameter to three digits, and sellers do not.
    designation = re.sub(r"(?<=[A-Z])0(?=[0-9]{4})", "", printed["model"])
    circuits = float(printed["circuits"] or designation.partition("-")[2])
    nut = base_row(printed, designation, "Generic", float(printed.get("turns") or 1) * circuits)
    if printed["oil_M"] != "0":
        nut["port_thread"] = f"M{printed['oil_M']}"
    add_holes(nut, printed.get("holes", ""))
    if nut["series"] in ("SFE", "SFY"):
        # NBS puts its nuts of two and of four circuits on one shaft.
        nut["starts"] = 4 if nut["series"] == "SFE" else circuits
        mark(nut, "estimated", "starts")
    if offset := printed.get("E_flange_offset_mm"):
        nut |= {"nose_length": float(offset), "nose_diameter": nut["body_diameter"]}
        mark(nut, "estimated", "nose_length nose_diameter")
        add_note(nut, "The table's dimension E is modelled as a cap in front of the flange.")
    if nut["series"] == "DFU":
        nut |= {"body": "double", "preload": 10}
        mark(nut, "estimated", "preload")
        add_note(nut, "The table gives no preload, so at most 10 % is assumed.")
    origin = printed.get("origin", "").replace(" (no ratings copied)", "")
    nut["source"] = f"{origin}, {PROTOLAB}" if origin else DFU_TABLE
    return nut


def tbi_nut(printed: Printed) -> Row:
    nut = base_row(printed, printed["model"], "TBI", float(printed["circuits"].partition("x")[2]))
    add_din_holes(nut, "TBI's drawing shows this pattern, and CAD models of its nuts agree.")
    if ball := re.search(r"ball: seller table has ([0-9.]+)", printed["flag"]):
        # The errata correct the ball, and the root must follow it.
        nut["root_diameter"] = estimated_root(float(printed["d_mm"]), float(ball[1]))
    if float(printed["d_mm"]) >= 40:
        mark(nut, "unverified", "port_thread")  # M6, where other tables have M8
    return nut | {
        "port_thread": printed["oil"].strip("-"),
        "note": "These ratings hold for TBI's own nuts. Sellers rate unbranded ones up to 45 % "
        f"lower. {SPEED_NOTE}",
        "source": f"TBI Motion, Ball Screw, SFU table, {QUNAT}",
    }


def rate_as_sfu(nut: Row) -> None:
    """Seller B's SFU has the same ball and turns, and is the lowest rated of such nuts."""
    size = str(nut["designation"]).removeprefix(str(nut["series"]))
    sfu = next(
        row for row in read(CATALOGS / "generic/sfu-b.csv") if row["designation"][3:9] == size
    )
    assert float(sfu["ball_diameter"]) == nut["ball_diameter"], size
    nut |= {column: float(sfu[column]) for column in RATINGS}
    nut["unverified"] = str(nut["unverified"]).replace("dynamic_rating static_rating ", "")
    mark(nut, "estimated", "dynamic_rating static_rating")
    add_note(nut, f"No ratings were found, so those of seller B's SFU{size} are used.")


def dfu2005(single: Printed, nbs: Nbs) -> Row:
    """A common size that no table has. Each printed DFU has the flange of its SFU."""
    start = nbs.find("16", "5", "3.175", "30", "49", "34", "10", "100") - 8
    double = nbs.rows(start, 2, "d lead ball D A flats B L C S1 S2 S3 port n")[1]
    changes = {"model": "DFU2005-4", "L_mm": double["L"], "K_kgf_per_um": "", "oil_M": "6"}
    nut = trade_nut(single | changes | {"circuits": double["n"]})
    rate_as_sfu(nut)
    nut["unverified"] = ""
    mark(nut, "estimated", "length body_diameter flange_diameter bolt_circle")
    add_note(
        nut,
        "No table of this size was found. It has the SFU2005's flange and the length of NBS's "
        "double nut WFI 2005, as the DFU1605 and DFU2505 have in their sizes.",
    )
    return nut | {"source": "Inferred from TBI's SFU02005-4 and NBS's WFI 2005"}


def add_counterbores(nuts: list[Row], nbs: Nbs) -> None:
    """From NBS's VFI nut with the same flange and holes."""
    start = nbs.find("VFI 8010", "Dimensioni", "Dimensions")
    rows = nbs.rows(start, 12, "d lead ball D A flats B L C S1 S2 S3 port n")
    flanges = {tuple(float(row[key]) for key in ("D", "A", "B", "C", "S2")): row for row in rows}
    ours = ("body_diameter", "flange_diameter", "flange_thickness", "bolt_circle", "hole_diameter")
    for nut in nuts:
        row = flanges[tuple(float(nut[column]) for column in ours)]
        nut |= {"counterbore_diameter": float(row["S1"]), "counterbore_depth": float(row["S3"])}
        mark(nut, "estimated", "counterbore_diameter counterbore_depth")
        add_note(
            nut,
            "It is also sold with a round flange and six holes. The counterbores are those of "
            "NBS's VFI nut with this flange.",
        )


def main(nuts_path: Path, tbi_path: Path, nbs_path: Path) -> None:
    nbs, tbi = Nbs(nbs_path), {row["model"]: row for row in read(tbi_path)}
    write_csv("tbi/sfu", [tbi_nut(row) for row in tbi.values()])
    printed = read(nuts_path) + read(Path(__file__).with_name("trade_sheets") / "dfu.csv")
    nuts = [trade_nut(row) for row in printed if row["model"] not in tbi]
    nuts.append(dfu2005(tbi["SFU02005-4"], nbs))
    nuts.sort(key=lambda nut: (nut["nominal_diameter"], nut["designation"]))
    for series in sorted({str(nut["series"]) for nut in nuts}):
        rows = [nut for nut in nuts if nut["series"] == series]
        if series == "SFI":
            add_counterbores(rows, nbs)
        for nut in rows if series == "SFNU" else ():
            rate_as_sfu(nut)
        write_csv(f"generic/{series.lower()}", rows)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
