"""The unbranded support units that come with trade screws.

BK, BF, EK and EF are model-transcribed from sellers' sheets, in trade_sheets/blocks.csv. The sheet
calls EK5 "EK 15". FK, FF and the shaft ends are extracted from NBS's catalogue.

Usage: trade_supports.py NBS.txt HIWIN_SUPPORTS.csv
"""

import re
import sys
from pathlib import Path

from supports_common import BEARING_SIZES, CATALOGS, Row, numbers, thread, write
from trade_nbs import Nbs
from trade_nuts import Printed, read

PARTNERS = {"BK": "BF", "EK": "EF", "FK": "FF"}
FLANGE_SIZES = {"FK": (5, 6, 8, 10, 12, 15, 20, 25, 30), "FF": (10, 12, 15, 20, 25, 30)}
BLOCK_SIZES = (10, 12, 15, 17, 20, 25, 30, 35, 40)
# NBS and HIWIN fit ISO 15 sizes where THK has miniature bearings of its own.
SMALL_BEARINGS = {6: ("706", 17, 6), 8: ("708", 22, 7)}
KIT_COLUMNS = (
    "journal_fit", "end_length", "lock_thread_length", "stub_diameter", "stub_length",
    "groove_diameter", "groove_width", "groove_position",
)  # fmt: skip
NOTE = "An unbranded part: measure the one that you buy. The sellers' sheets give no ratings, so "
FIXED_NOTE = NOTE + (
    "each is the lowest that THK, HIWIN or NBS prints for a pair of angular contact bearings of "
    "this size. Cheap units may have deep groove bearings, which carry less and have axial play."
)
FLOATING_NOTE = NOTE + "they are THK's for a bearing of this size, which NBS rates no lower."


def names(series: str, sizes: tuple[int, ...]) -> list[str]:
    return [f"{series}{size}" for size in sizes]


def block(printed: Printed) -> Row:
    row = numbers(
        {key: cell.replace(".", ",") for key, cell in printed.items()},
        bore="d1", length="L", width="B", height="H", axis_height="h", centre_width="B1",
        side_height="H1", hole_pitch_across="P", first_hole="C2", hole_pitch_along="C1",
        face_hole_diameter="d2", face_hole_pitch="E", hole_diameter="X", counterbore_diameter="Y",
        counterbore_depth="Z", lid_thickness="L1", bearing_inset="L3", clamped_length="L2",
    )  # fmt: skip
    if float(printed["d1"]) < 10:
        row["lid_thickness"] = None  # L1 is the lock nut's overhang
    return row | {
        "body": "block", "unverified": "axis_height hole_pitch_across end_length",
        "source": f"A seller's {printed['model'][:2]} sheet, model-transcribed",
    }  # fmt: skip


def flanges(nbs: Nbs, series: str) -> dict[str, Row]:
    units = names(series, FLANGE_SIZES[series])
    start = nbs.find(series, "Tipologia", "Type")
    letters = "d0 D1 D2 D3 L3 L4 A S1 S2 S3" + (" L1 L2" if series == "FK" else "")
    return {
        name: {
            "bore": row["d0"], "body": "flange", "length": row["L3"] + row["L4"],
            "flange_diameter": row["D1"], "flange_thickness": row["L3"], "flat_width": row["A"],
            "spigot_diameter": row["D3"], "bolt_circle": row["D2"], "hole_count": 4,
            "hole_diameter": row["S2"], "counterbore_diameter": row["S1"],
            "counterbore_depth": row["S3"], "bearing_inset": row.get("L2"),
            "clamped_length": row.get("L1"), "unverified": "spigot_diameter bolt_circle end_length",
            "source": f"NBS, Supports of ball screws, type {series}",
        }
        for name, row in zip(units, nbs.columns(start, len(units), letters), strict=True)
    }  # fmt: skip


def screw_diameters(nbs: Nbs, start: int, count: int) -> list[list[str]]:
    first = nbs.find("dvite", "[mm]", start=start)
    return [cell.split("/") for cell in nbs.cells[first : first + count]]


def fixed_ends(nbs: Nbs) -> dict[str, Row]:
    units = names("FK", FLANGE_SIZES["FK"]) + names("BK", BLOCK_SIZES)
    units += names("EK", FLANGE_SIZES["FK"][:-2])
    start = nbs.find("Table - Recomended shaft and shape.")
    cells = nbs.cells[nbs.find("M", "[mm]", start=start) : nbs.find("L3", "[mm]", start=start)]
    threads = re.findall(r"[0-9]+x[0-9.]+", " ".join(cells))
    rows = nbs.columns(start, len(units), "B L1 L2 L3")
    screws = screw_diameters(nbs, start, len(units))
    return {
        name: {
            "screw_diameters": listed, "end_length": row["L2"], "lock_thread": thread(f"M{size}"),
            "lock_thread_length": row["L3"], "stub_diameter": row["B"], "stub_length": row["L1"],
        }
        for name, row, size, listed in zip(units, rows, threads, screws, strict=True)
    }  # fmt: skip


def floating_ends(nbs: Nbs) -> dict[str, Row]:
    units = names("FF", FLANGE_SIZES["FF"]) + names("BF", BLOCK_SIZES)
    units += names("EF", (6, 8, 10, 12, 15, 20))
    start = nbs.find("Table - Recommended shaft and shape.")
    rows = nbs.columns(start, len(units), "B C L1 L2")
    screws = screw_diameters(nbs, start, len(units))
    return {
        name: {
            "screw_diameters": listed, "end_length": row["L1"], "groove_diameter": row["B"],
            "groove_width": row["C"], "groove_position": row["L2"],
        }
        for name, row, listed in zip(units, rows, screws, strict=True)
    }  # fmt: skip


def kit_end(series: str, bore: object) -> Row:
    """What sellers cut for this unit, where it is known. It goes before NBS's recommendation."""
    for row in read(CATALOGS / "generic/tables/kit-ends.csv"):
        if series in row["units"].split() and float(row["bore"]) == bore:
            return {key: row[key] for key in KIT_COLUMNS if row[key]}
    return {}


def fixed_inside(unit: Row, thk: Printed, hiwin: list[Printed]) -> Row:
    number = thk["bearing"].split()[0]
    bearing, diameter, width = SMALL_BEARINGS.get(int(thk["bore"])) or (
        number, *BEARING_SIZES[number],
    )  # fmt: skip
    alike = [row for row in hiwin if re.match(rf"{bearing}(?![0-9])", row["bearing"])]

    def lowest(thk_column: str, hiwin_column: str) -> float:
        return min([float(thk[thk_column]), *(float(row[hiwin_column]) / 1e3 for row in alike)])

    lock_nuts = {row["designation"]: row for row in read(CATALOGS / "thk/tables/lock_nuts.csv")}
    clamped = 2 * width + float(lock_nuts[thk["lock_nut"]]["length"])
    # The printed length from bearing to lock nut holds one spacer, and the journal both.
    spacer = min(
        float(str(unit["clamped_length"])) - clamped, (float(str(unit["end_length"])) - clamped) / 2
    )
    return {
        "bearing": f"{bearing} DF" if bearing.isdigit() else "",
        "dynamic_rating [kN]": lowest("dynamic_rating [kN]", "Cdyn_axial_N"),
        "permitted_load [kN]": lowest("permitted_load [kN]", "max_axial_N"),
        "bearing_diameter": diameter, "bearing_width": 2 * width, "spacer_length": spacer,
        "lock_nut": thk["lock_nut"], "note": FIXED_NOTE,
        "estimated": "dynamic_rating permitted_load bearing bearing_diameter bearing_width "
        "spacer_length lock_nut",
    }  # fmt: skip


def floating_inside(thk: Printed) -> Row:
    same = ("bearing", "dynamic_rating [kN]", "static_rating [kN]", "bearing_diameter")
    return {key: thk[key] for key in (*same, "bearing_width", "circlip")} | {
        "note": FLOATING_NOTE,
        "estimated": "dynamic_rating static_rating bearing_diameter bearing_width",
    }


def main(nbs_path: Path, hiwin_path: Path) -> None:
    nbs, hiwin = Nbs(nbs_path), read(hiwin_path)
    sheet = read(Path(__file__).with_name("trade_sheets") / "blocks.csv")
    housings = {row["model"]: block(row) for row in sheet} | flanges(nbs, "FK") | flanges(nbs, "FF")
    ends = fixed_ends(nbs) | floating_ends(nbs)
    for series in (*PARTNERS, *PARTNERS.values()):
        thk = {
            row["designation"].replace(" ", ""): row
            for row in read(CATALOGS / f"thk/{series.lower()}.csv")
        }
        rows = []
        for name in (name for name in housings if name.startswith(series)):
            kit = kit_end(series, housings[name]["bore"])
            partner = name.replace(series, PARTNERS.get(series, "none"))
            unit: Row = {
                "category": "support", "maker": "Generic", "series": series, "designation": name,
                "role": "fixed" if series in PARTNERS else "supported", "rolling_elements": "balls",
                "partner": partner if partner in housings else "",
                **housings[name], **ends[name], **kit,
            }  # fmt: skip
            is_fixed = series in PARTNERS
            unit |= fixed_inside(unit, thk[name], hiwin) if is_fixed else floating_inside(thk[name])
            del unit["clamped_length"]
            origin = "the trade's standard one" if kit else "as NBS recommends it"
            rows.append(unit | {"source": f"{unit['source']}; the shaft end is {origin}"})
        write(f"generic/{series.lower()}", rows)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
