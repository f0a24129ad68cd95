"""Extracts the support units, their shaft ends and the nut housings of HIWIN's catalogue BS-08."""

import re

from hiwin_common import BS08, columns, figure, joined, source_cells, source_table, thread
from makers_csv import Row, write_csv
from supports_common import BEARING_SIZES

Cells = dict[str, str]
# Outer diameter and width from ISO 15, and the sizes that only HIWIN's units have.
BEARINGS = {**BEARING_SIZES, "708": (22, 7)}
PARTNERS = {"EK": "EF", "BK": "BF", "FK": "FF", "SFA": "SLA"}
S_END_LETTERS = "screw d D2 D3 L1 L2 L3 L5 L12 L15 DE LE LA LP LZ key recess"
LETTERS = "HIWIN's letters are read as in THK's table of the units with the same dimensions."


def printed(title: str, prefix: str, letters: str) -> dict[str, Cells]:
    """The rows of a table by their article number, with a cell for each of the letters."""
    cells, keys = source_cells("BS-08.txt", f"Table {title} ", "Unit: mm"), letters.split()
    starts = [i for i, cell in enumerate(cells) if re.fullmatch(rf"{prefix}[0-9]+", cell)]
    return {cells[i]: dict(zip(keys, cells[i + 1 :], strict=False)) for i in starts}


def unit(name: str, role: str, screw: str, tables: str) -> Row:
    series, size = re.findall(r"([A-Z]+)([0-9]+)", name)[0]
    has_partner = series in PARTNERS and name != "FK08"
    return {
        "category": "support",
        "designation": name,
        "maker": "HIWIN",
        "series": series,
        "role": role,
        "rolling_elements": "balls",
        # Tables 8.8 and 8.9 add the 15 mm screw to the smaller of the two units for 16 mm.
        "screw_diameters": "15 16" if size == "10" else screw,
        "partner": PARTNERS[series] + size if has_partner else "",
        "source": f"{BS08}, tables {', '.join(tables.split())}",
    }


def keyway(size: str, length: str) -> Row:
    if not size.strip("—"):
        return {}
    width, depth = map(float, thread(size).split("x"))
    return {"keyway_width": width, "keyway_depth": depth, "keyway_length": float(length)}


def grooved_end(length: str, seat: str, diameter: str, width: str) -> Row:
    return {
        "journal_fit": "j6",
        "end_length": float(length),
        "groove_diameter": float(diameter),
        "groove_width": float(width),
        "groove_position": round(float(seat) + float(width), 2),
    }


def fixed_inside(cells: Cells, end: Cells, size: str) -> Row:
    is_bk = cells["article"].startswith("BK")
    stub = float(end["LB_mm"])
    # The spacer C is printed as 15 (9) where BK25 has a shorter one than FK25.
    spacer = re.findall(r"[0-9.]+", end["C_mm"])[-1 if is_bk else 0]
    form = "E9" if is_bk else "E81" if size == "08" else "E8"
    return {
        **columns(
            cells, dynamic_rating="Cdyn_axial_N", static_rating="C0_axial_N",
            permitted_load="max_axial_N", max_rpm="nmax_rpm",
        ),
        "bearing_inset": float(cells["T1_mm"] or cells["L3_mm"]),
        "lid_thickness": "" if cells["T1_mm"] else cells["L1_mm"],
        "spacer_length": float(spacer),
        "lock_nut": cells["lock_nut"],
        "journal_fit": "h6",
        "lock_thread": end["D5"],
        "end_length": float(end["L9_mm" if is_bk else "L8_mm"]) - stub,
        "lock_thread_length": float(end["LC_mm"]) - stub,
        "stub_diameter": float(end["D4_mm"]),
        "stub_length": stub,
        **keyway(end["key_WxT_mm"], end["LP_mm"]),
        "estimated": "bearing_inset spacer_length",
        "note": f"HIWIN's shaft end is {form}-{size}.",
    }  # fmt: skip


def housing_of(cells: Cells) -> Row:
    holes = columns(
        cells, length="L_mm", hole_diameter="X_mm", counterbore_diameter="Y_mm",
        counterbore_depth="Z_mm",
    )  # fmt: skip
    if cells["PCD_mm"]:
        flange = columns(
            cells, flange_diameter="A_mm", flange_thickness="H_mm", flat_width="B_mm",
            spigot_diameter="D_mm", bolt_circle="PCD_mm",
        )  # fmt: skip
        return {"body": "flange", **holes, **flange, "hole_count": 4}
    block = columns(
        cells, width="B_mm", height="H_mm", axis_height="h_mm", centre_width="B1_mm",
        side_height="H1_mm", hole_pitch_across="P_mm", first_hole="C2_mm", hole_pitch_along="C1_mm",
    )  # fmt: skip
    return {"body": "block", **holes, **block}


def small_unit(cells: Cells, ends: dict[str, Cells]) -> Row:
    name, is_fixed = cells["article"], bool(cells["lock_nut"])
    size, bearing = name[2:], cells["bearing"].replace("_", " ")
    end = ends[size]
    diameter, width = BEARINGS[re.findall("[0-9]+", bearing)[0]]
    role = "fixed" if is_fixed else "supported"
    row: Row = {
        **unit(name, role, cells["screw_mm"], f"{cells['tables']} 8.4 8.9"),
        "bore": float(cells["d_mm"]),
        "bearing": bearing,
        "bearing_diameter": diameter,
        "bearing_width": width * (2 if is_fixed else 1),
        "estimated": "bearing_diameter bearing_width",
        "least_screw_diameter": 15.5 if size == "12" else "",  # a footnote of table 8.9
        "note": LETTERS,
    }
    if is_fixed:
        return joined(row, housing_of(cells), fixed_inside(cells, end, size))
    groove = grooved_end(end["L10_mm"], end["L16_mm"], end["DE_mm"], end["L17_mm"])
    note = f"HIWIN's shaft end is E10-{size}."
    return joined(row, housing_of(cells), {"circlip": cells["circlip"], **groove, "note": note})


def s_ends() -> dict[str, Cells]:
    """Table 8.2, without its tolerance classes."""
    text = " ".join(source_cells("BS-08.txt", "Table 8.2 ", "Unit: mm"))
    text = re.sub(r" [hjk][0-9]+", "", text).replace(" × ", "x").replace("15, 16", "16")
    keys = S_END_LETTERS.split()
    rows = (row.split() for row in text.split("S_-")[1:])
    return {size: dict(zip(keys, cells, strict=True)) for size, *cells in rows}


def pillow_block(cells: Cells) -> Row:
    sizes = columns(
        cells, bore="d", length="B", width="L", height="H", axis_height="H1", centre_width="L2",
        side_height="H2", hole_pitch_across="L3", hole_diameter="S1", bearing_width="b",
    )  # fmt: skip
    return {
        "body": "block",
        **sizes,
        "estimated": "centre_width side_height hole_pitch_across",
        "note": f"The holes are tapped {cells['S2']} from below, so the unit bolts on from either "
        "side. Chamfers and pin holes are not modelled, and the letters' meanings are inferred.",
    }


def sfa_ratings() -> dict[str, tuple[str, ...]]:
    """The bearing, its two ratings, its speed limit and the lock nut."""
    text = " ".join(
        source_cells("BS-08.txt", "Table 8.15 ", "SFA12 ")
        + source_cells("BS-08.txt", "Table 8.18 ", "(1) Steel")
    )
    rows = re.findall(r"(SFA[0-9]+) (ZKL\S+) (\S+) (\S+) (\S+) (HIR [0-9]+)", text)
    return {row[0]: row[1:] for row in rows}


def sfa_units() -> list[Row]:
    outline = "screw L half L1 L2 L3 H H1 H2 H3 H4 H5 d D D1 b"
    holes = "screw B B1 B2 S1 S2"
    first = printed("8.13", "SFA", outline) | printed("8.16", "SFA", outline)
    second = printed("8.14", "SFA", holes) | printed("8.17", "SFA", holes)
    rows, ends, ratings = [], s_ends(), sfa_ratings()
    for name in first:
        cells, end = first[name] | second[name], ends[name[3:]]
        bearing, static, dynamic, rpm, lock_nut = ratings[name]
        inside: Row = {
            "bearing": bearing,
            "dynamic_rating": figure(dynamic),
            "static_rating": figure(static),
            "max_rpm": figure(rpm),
            "first_hole": (float(cells["B"]) - float(cells["B1"])) / 2,
            "hole_pitch_along": float(cells["B1"]),
            # D is the flange of a ZKLFA bearing, and D1 its outer ring.
            "bearing_diameter": float(cells["D1" if bearing.startswith("ZKLFA") else "D"]),
            "bearing_inset": float(cells["B2"]),
            "lock_nut": lock_nut,
            "journal_fit": "h5",
            "lock_thread": end["D2"],
            "end_length": float(end["L2"]) - float(end["LZ"]),
            "lock_thread_length": float(end["LA"]) - float(end["LZ"]),
            "stub_diameter": float(end["D3"]),
            "stub_length": float(end["LZ"]),
            **keyway(end["key"], end["LP"]),
            "estimated": "first_hole hole_pitch_along bearing_inset",
            "note": f"HIWIN's shaft end is {'S21' if name == 'SFA06' else 'S2'}-{name[3:]}.",
        }
        tables = "8.13 8.14 8.15" if name < "SFA12" else "8.16 8.17 8.18"
        head = unit(name, "fixed", cells["screw"], f"{tables} 8.2 8.8")
        rows.append(joined(head, pillow_block(cells), inside))
    return rows


def sla_units() -> list[Row]:
    first = printed("8.19", "SLA", "screw L half L1 L2 L3 H H1 H2 H3 H4 H5 b")
    second = printed("8.20", "SLA", "screw B B1 S1 S2 d D circlip bearing")
    rows, ends = [], s_ends()
    for name in first:
        cells, end = first[name] | second[name], ends[name[3:]]
        inside: Row = {
            "bearing": cells["bearing"],
            "bearing_diameter": float(cells["D"]),
            "circlip": f"DIN 471 {thread(cells['circlip'])}",
            **grooved_end(end["L5"], end["L15"], end["DE"], end["LE"]),
            "note": f"HIWIN's shaft end is S5-{name[3:]}.",
        }
        head = unit(name, "supported", cells["screw"], "8.19 8.20 8.2 8.8")
        rows.append(joined(head, pillow_block(cells), inside))
    return rows


def gfd_housings() -> list[Row]:
    first = printed("8.21", "GFD", "screw L L1 L2 L3 H H1 H2 H3 H4 H5")
    second = printed("8.22", "GFD", "screw D D1 D2 B B1 S1 S2 S3 pattern G T")
    rows: list[Row] = []
    for name in first:
        cells = first[name] | second[name]
        sizes = columns(
            cells, bore="D", length="B", bolt_circle="D1", width="L", height="H", axis_height="H1",
            hole_pitch_along="B1", hole_pitch_across="L3", mounting_depth="H5",
            flange_thread_depth="T",
        )  # fmt: skip
        rows.append(
            {
                "category": "housing",
                "designation": name,
                "maker": "HIWIN",
                "series": "GFD",
                **sizes,
                "first_hole": (float(cells["B"]) - float(cells["B1"])) / 2,
                "mounting_thread": cells["S2"],
                "hole_pattern": cells["pattern"],
                "flange_thread": cells["G"],
                "estimated": "first_hole hole_pitch_along hole_pitch_across mounting_depth",
                "note": "For DEB, DDB and FSCDIN nuts. Its centre height is that of the SFA and "
                f"SLA units. The table holes are {cells['S1']} mm through holes too. The text "
                "does not show how the flange holes are turned; the sizes suggest that the nut's "
                "flats stand upright, at 90° to the model.",
                "source": f"{BS08}, tables 8.21, 8.22",
            }
        )
    return rows


def main() -> None:
    ends = {end["type"][-2:]: end for end in source_table("shaft-ends.csv")}
    small = [small_unit(cells, ends) for cells in source_table("supports.csv")]
    parts = small + sfa_units() + sla_units() + gfd_housings()
    for series in dict.fromkeys(str(part["series"]) for part in parts):
        write_csv(f"hiwin/{series.lower()}", [part for part in parts if part["series"] == series])


if __name__ == "__main__":
    main()
