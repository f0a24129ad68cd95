"""Writes catalogs/thk/: every THK nut, one file a series, and the tables that go with them.

Usage: python scripts/extract/thk_nuts.py CATALOGUE.txt OLDER_EDITION.txt
"""

import sys
from collections import defaultdict
from math import isclose
from pathlib import Path

import thk_pages
import thk_series
import thk_stock
import thk_tables
from thk_holes import OlderEdition, add_holes
from thk_rows import nut_row
from thk_text import Row, Text, write_csv

HEADER = (
    "designation", "maker", "series", "kind", "nominal_diameter", "lead", "root_diameter",
    "pitch_diameter", "ball_diameter", "starts", "hand", "turns", "circuits", "ball_return",
    "dynamic_rating [kN]", "static_rating [kN]", "c7_rating_factor", "permitted_load [kN]",
    "dn_limit", "max_rpm", "stiffness", "stiffness_load", "stiffness_basis", "preload",
    "min_drag_torque", "max_drag_torque",
    "clearance", "clearance_classes", "preloaded_dynamic_rating [kN]",
    "preloaded_static_rating [kN]", "preloaded_stiffness [N/µm]", "body", "body_diameter",
    "length", "pilot_length", "nose_length", "nose_diameter", "port_thread", "port_position",
    "port_angle", "tube_height", "tube_width", "tube_radius",
    "flange_diameter", "flange_thickness", "flange_form", "flat_width", "bolt_circle",
    "hole_diameter", "hole_pattern", "hole_count", "hole_angle", "hole_angles",
    "counterbore_diameter", "counterbore_depth", "block_width",
    "block_height", "axis_height", "hole_pitch_across", "hole_pitch_along", "mounting_thread",
    "mounting_depth", "return_tube_height [mm]", "return_tube_width [mm]",
    "return_tube_radius [mm]", "brush_seal_length [mm]", "pulley_bolt_circle [mm]",
    "pulley_thread", "pulley_thread_depth [mm]", "bearing_dynamic_rating [kN]",
    "bearing_static_rating [kN]", "inertia [kg·cm²]", "mass", "shaft_mass",
    "shaft_inertia [kg·cm²/mm]", "shaft_bore [mm]", "stock_lengths", "stock_strokes [mm]",
    "max_length", "estimated", "hole_evidence", "note", "source",
)  # fmt: skip


def nut_rows(text: Text) -> list[Row]:
    entries = [*thk_pages.entries(text), *thk_stock.mbf_entries(text), *thk_stock.bnk_entries(text)]
    rows = {(entry.designation, entry.kind): nut_row(text, entry) for entry in entries}
    if len(rows) != len(entries):
        raise ValueError("a nut was read twice")
    for key, lengths in thk_stock.stock_lengths(text).items():
        rows[key]["stock_lengths"] = lengths
    finished = [row for row in rows.values() if row["series"] == "BNK"]
    for row, torques in zip(finished, thk_series.bnk_drag_torques(text), strict=True):
        row |= torques
    nuts = list(rows.values())
    for row in nuts:
        if "starts" not in row:
            _add_starts(row, nuts)
    return nuts


def _add_starts(row: Row, nuts: list[Row]) -> None:
    groove = float(row["pitch_diameter"]) - float(row["root_diameter"])  # about one ball
    if float(row["lead"]) < 1.8 * groove:
        row["starts"] = "1"  # there is no room for a second groove
    elif row["series"] == "CNF":
        row["starts"] = "4"  # its description says so
    elif row["ball_return"] == "end_cap":
        # An end cap nut has one circuit for each start that it uses. SBK counts those of one half.
        circuits = max(int(other.get("circuits", 0)) for other in nuts if _same_shaft(row, other))
        starts = 2 * circuits if row["series"] == "SBK" else circuits
        if starts > 1:
            row["starts"] = str(starts)
            row["estimated"] = f"starts {row['estimated']}".strip()


def _same_shaft(one: Row, other: Row) -> bool:
    columns = ("kind", "nominal_diameter", "lead", "pitch_diameter", "root_diameter")
    return all(one[column] == other[column] for column in columns) and isclose(
        float(one["shaft_mass"]), float(other["shaft_mass"]), rel_tol=0.01
    )


def main(path: str, older_path: str) -> None:
    text, older = Text(Path(path)), OlderEdition(Path(older_path))
    nuts = nut_rows(text)
    for row in nuts:
        add_holes(row, older)
    ground = {row["series"] for row in nuts if row["kind"] == "ground"}
    files = defaultdict(list)
    for row in nuts:
        is_twin = row["kind"] == "rolled" and row["series"] in ground
        files[row["series"].lower() + ("-rolled" if is_twin else "")].append(row)
    for name, rows in files.items():
        write_csv(name, HEADER, rows)
    thk_tables.write_tables(text, nuts)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
