"""Extracts the nuts of HIWIN's European catalogue, BS-08. Its letters change with the series."""

from collections.abc import Callable
from functools import cache

from hiwin_common import (
    BS08,
    DOUBLE_NUT,
    MODEL,
    NO_HOLE_COUNT,
    STIFFNESS_AT_LOAD,
    STIFFNESS_AT_PRELOAD,
    columns,
    estimated_root,
    joined,
    source_cells,
    source_table,
    threaded_nose,
    total_turns,
    write_series,
)
from makers_csv import Row

Cells = dict[str, str]
# Outer diameter of the shaft times rpm, from section 3.7.6.
DN_LIMITS = {"rolled": 70_000, "peeled": 90_000, "ground": 90_000}
KINDS = {"driven": "peeled", "heavy": "ground"}
RETURNS = {"T": "internal", "B": "external", "K": "end_cap"}
DOUBLE_NUTS = ("DDB", "ZD", "FDC", "FDI", "RDI")
# A heavier or a two-start nut stands in the table of its series.
SERIES_OF = {"DEBH": "DEB", "ZEH": "ZE", "DFSCDIN": "FSCDIN"}
HEAVY_SERIES = "FSV-HL"  # rated far above the ordinary FSV
HIGH_SPEED = (
    "HIWIN allows a DN value of 180000 for its high-speed screws, but does not say which nuts "
    "those are. Ask HIWIN if the general limit is too low."
)


def flange(cells: Cells) -> Row:
    sizes = columns(
        cells, flange_diameter="D1_mm", flange_thickness="L1_mm", bolt_circle="D2_mm",
        hole_diameter="D3_mm", pilot_length="L2_mm", port_position="L3_mm",
    )  # fmt: skip
    return {"body": "flange", **sizes, "port_thread": cells["S"]}


def din_flange(cells: Cells) -> Row:
    # DEB and DDB have no column for the pattern: their figure assigns it by the diameter.
    pattern = cells["hole_pattern"] or ("1" if float(cells["ds_mm"]) <= 32 else "2")
    holes: Row = {"hole_pattern": pattern}
    if pattern == "0":
        holes = {
            "hole_count": 4,
            "hole_angle": 30,
            "hole_evidence": "HIWIN's figure of hole pattern 0 is labelled 30° twice. Four holes "
            "are inferred, since no others fit between the flats.",
            "estimated": "hole_count hole_angle",
        }
    return {**flange(cells), "flange_form": "B", "flat_width": float(cells["B_mm"]), **holes}


def safety_nut(cells: Cells) -> Row:
    note = (
        "The length includes a safety nut, which takes the load if the balls fail. HIWIN states "
        "that it is no safety component under the Machinery Directive."
    )
    return {**din_flange(cells), "note": note}


def round_flange(cells: Cells) -> Row:
    counterbore = columns(cells, counterbore_diameter="D4_mm", counterbore_depth="L4_mm")
    return {**flange(cells), "flange_form": "A", **counterbore, "note": NO_HOLE_COUNT}


def threaded(cells: Cells) -> Row:
    return threaded_nose(cells["D1_mm"], cells["L1_mm"])


def cylinder(cells: Cells) -> Row:
    keyway = columns(
        cells, keyway_width="B_mm", keyway_depth="T_mm", keyway_length="L2_mm",
        keyway_position="L1_mm",
    )  # fmt: skip
    return {"body": "cylinder", **keyway}


def double_cylinder(cells: Cells) -> Row:
    note = "The second keyway, at the same distance from the other end, is not modelled."
    return {**cylinder(cells), "note": note}


def ground_cylinder(cells: Cells) -> Row:
    row: Row = {
        "body": "cylinder",
        **columns(cells, keyway_width="key_W_mm", keyway_depth="key_H_mm"),
    }
    if cells["key_K1_mm"]:
        row |= columns(cells, keyway_length="key_K_mm", keyway_position="key_K1_mm")
    else:
        row["note"] = (
            f"Each half has a keyway {cells['key_K_mm']} mm long. The table does not say where, "
            "so they are not modelled."
        )
    root = ground_roots()[float(cells["ds_mm"]), float(cells["ball_mm"])]
    return {**row, "root_diameter": root, "estimated": "root_diameter"}


def driven(cells: Cells) -> Row:
    sizes = columns(
        cells, body_diameter="D1_mm", flange_diameter="D_mm", flange_thickness="B_mm",
        bolt_circle="J_mm", hole_diameter="d2_mm", max_rpm="nmax_rpm",
    )  # fmt: skip
    count = int(cells["n_x_t"].split("x")[0])
    return {
        "body": "rotary",
        **sizes,
        "flange_form": "A",
        "hole_count": count,
        "hole_angle": 180 / count,
        "hole_evidence": "HIWIN's table prints the number of holes and their even spacing.",
        "pulley_bolt_circle [mm]": float(cells["D2_mm"]),
        "pulley_thread": cells["D4_mm"],
        "estimated": "kind body_diameter",
        "note": "An envelope: the flange is the outer ring of the nut's ZKLF bearing, and its "
        "place along the nut is not modelled. That bearing's ratings are not printed. The thread "
        "and the ratings are those of the peeled nuts.",
    }


def heavy(cells: Cells) -> Row:
    sizes = columns(
        cells, flange_diameter="F_mm", flange_thickness="T_mm", bolt_circle="E_mm",
        hole_diameter="X_mm", tube_width="W_mm", tube_height="H_mm",
    )  # fmt: skip
    ball = heavy_balls()[cells["article"].removesuffix("-FSV")]
    row: Row = {
        "series": HEAVY_SERIES,
        "turns": total_turns(cells["turns_x_circuits"]),
        "ball_diameter": ball,
        "dynamic_rating [kN]": float(cells["Cdyn_kN"]),
        "static_rating [kN]": float(cells["C0_kN"]),
        "max_length": 2000,
        "body": "flange",
        "flange_form": "A",
        **sizes,
        "hole_count": 5,
        "hole_angles": "30 150 210 270 330",
        "hole_evidence": "HIWIN's figure prints five holes and is labelled 30° twice. They are "
        "taken as a 60° pattern without the hole behind the return tubes.",
        "port_thread": "PT1/8",
        "estimated": "kind ball_diameter hole_angles",
        "note": "For heavy loads. The ball is that of the same model in catalogue S99, which has "
        "the same ratings.",
    }
    return joined(row, estimated_root(float(cells["ds_mm"]), ball))


TABLES: dict[str, Callable[[Cells], Row]] = {
    "4.4": din_flange, "4.5": threaded, "4.6": cylinder, "5.4": din_flange, "5.5": din_flange,
    "5.6": cylinder, "5.7": double_cylinder, "5.8": threaded, "5.9": safety_nut,
    "6.4": din_flange, "6.5": din_flange, "6.6": round_flange, "6.7": round_flange,
    "6.8": ground_cylinder, "6.9": ground_cylinder, "7.1": driven, "7.2": heavy,
}  # fmt: skip


@cache
def ground_roots() -> dict[tuple[float, float], float]:
    """A ground shaft's root follows from its diameter and its ball."""
    return {
        (float(row["d_mm"]), float(row["ball_mm"])): float(row["RD_mm"])
        for row in source_table("nuts-S99.csv")
        if row["RD_mm"]
    }


@cache
def heavy_balls() -> dict[str, float]:
    cells = source_cells("S99.txt", "External return type Heavy Load", "(FSV)")
    return {cell: float(cells[i + 3]) for i, cell in enumerate(cells) if MODEL.fullmatch(cell)}


def starts(cells: Cells, kind: str, letter: str, names: set[str]) -> Row:
    """A cassette nut with a long lead may run on one start of a shaft that has more."""
    size = cells["article"].split("K")[0]
    if kind == "rolled" and any(n.startswith(f"{size}K") and "-DFSC" in n for n in names):
        return {"starts": 2, "estimated": "starts"}
    ball = float(cells["ball_mm"] or 0) or float(cells["ds_mm"]) - float(cells["dk_mm"] or 0)
    is_single = kind == "peeled" or letter != "K" or float(cells["P_mm"]) < 2 * ball
    return {"starts": 1} if is_single else {}


def nut_row(cells: Cells, names: set[str]) -> Row:
    name, kind = cells["article"], KINDS.get(cells["kind"], cells["kind"])
    model = MODEL.match(name)
    assert model, name
    series, letter = name.rpartition("-")[2], model[3]
    is_double = series in DOUBLE_NUTS
    # A ground shaft's ds is its nominal diameter. The others' is the real outer diameter.
    outer = float(cells["ds_mm"])
    nominal = outer if kind == "ground" else float(model[1])
    row: Row = {
        "designation": name,
        "maker": "HIWIN",
        "series": SERIES_OF.get(series, series),
        "kind": kind,
        "nominal_diameter": nominal,
        "lead": float(cells["P_mm"]),
        "outer_diameter": "" if outer == nominal else outer,
        "hand": "right" if kind == "rolled" else "both",
        "turns": int(model[4]) * (2.5 if letter == "B" else 1),
        "ball_return": RETURNS[letter],
        "dn_limit": int(DN_LIMITS[kind] * nominal / outer),
        **columns(
            cells, root_diameter="dk_mm", ball_diameter="ball_mm", dynamic_rating="Cdyn_N",
            static_rating="C0_N", stiffness="K_N_per_um", clearance="play_mm",
            body_diameter="D_mm", length="L_mm", mass="mass_kg",
        ),
        "note": HIGH_SPEED if letter == "K" else "",
        "source": f"{BS08}, table {cells['table']}",
    }  # fmt: skip
    if "stiffness" in row:
        row |= STIFFNESS_AT_PRELOAD if is_double else STIFFNESS_AT_LOAD
    row = joined(row, starts(cells, kind, letter, names), TABLES[cells["table"]](cells))
    if is_double:
        row = joined(row, DOUBLE_NUT, {"body": "double"} if row["body"] == "flange" else {})
    return row


def main() -> None:
    table = source_table("nuts-BS-08.csv")
    names = {cells["article"] for cells in table}
    write_series("bs08", (nut_row(cells, names) for cells in table))


if __name__ == "__main__":
    main()
