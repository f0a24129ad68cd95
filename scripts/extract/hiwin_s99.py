"""Extracts the nuts of HIWIN's international catalogue, S99, which rates them in kgf."""

from hiwin_common import (
    DOUBLE_NUT,
    MODEL,
    NO_HOLE_COUNT,
    S99,
    STIFFNESS_AT_LOAD,
    STIFFNESS_AT_PRELOAD,
    columns,
    estimated_root,
    joined,
    source_table,
    thread,
    threaded_nose,
    total_turns,
    write_series,
)
from makers_csv import Row

Cells = dict[str, str]
DN_LIMIT = 70_000  # on the pitch circle, from page 33
RETURNS = {"I": "internal", "H": "end_cap", "C": "end_cap"}  # by the series' last letter
# Table 7.2: the largest ball, and the axial play of a rolled screw. Two balls share 0.07 mm.
PLAY = (
    (2, 0.06), (3.175, 0.07), (3.969, 0.10), (4.763, 0.12), (6.35, 0.15), (7.144, 0.16),
    (7.938, 0.17), (9.525, 0.18),
)  # fmt: skip
TRUE_BALLS = {("FSV", "32-5B2"): 3.175}  # misprinted: see the errata


def port(series: str, thickness: float) -> str:
    """Each figure gives the thread by the flange's thickness. Some leave sizes out."""
    if series in ("FDV", "FDW") or thickness > 12:
        return "PT1/8"
    if thickness == 12:
        return "" if series in ("FST", "FSH") else "PT1/8"
    by_thickness = {
        "FSI": {5: "M3", 6: "M5", 10: "M6", 11: "M6"},
        "FSH": {5: "M3", 6: "M4", 10: "M6"},
    }
    return by_thickness[series].get(int(thickness), "") if series in by_thickness else "M6"


def flange(cells: Cells, series: str) -> Row:
    sizes = columns(
        cells, flange_diameter="F_mm", flange_thickness="T_mm", bolt_circle="BCD_mm",
        hole_diameter="X_mm", counterbore_diameter="Y_mm", counterbore_depth="Z_mm",
        flat_width="flats_mm",
    )  # fmt: skip
    return {
        "body": "double" if series.startswith("FD") else "flange",
        "flange_form": "B" if cells["flats_mm"] else "A",
        **sizes,
        "port_thread": thread(cells["oil"]) or port(series, float(cells["T_mm"])),
    }


def end_cap(cells: Cells) -> Row:
    # S is the body behind the flange, as in WMH Herion's table of the same nuts.
    nose = float(cells["L_mm"]) - float(cells["T_mm"]) - float(cells["S_mm"])
    return {
        "starts": 2,
        "nose_length": round(nose, 2),
        "nose_diameter": float(cells["D_mm"]),
        "hole_count": 4,
        "hole_angle": 30,
        "hole_evidence": "HIWIN's figure prints four holes at 30°.",
        "estimated": "starts nose_length nose_diameter",
        "note": "The nut runs on two starts, and HIWIN orders it as DFSH; the shaft may have more. "
        "What the length has over flange and body is modelled as a cap in front of the flange.",
    }


def body(cells: Cells, series: str) -> Row:
    tubes = columns(cells, tube_width="W_mm", tube_height="H_mm")
    if cells["thread"]:
        return {**threaded_nose(cells["thread"], cells["J_mm"]), **tubes}
    row = flange(cells, series)
    if series == "FSH":
        return row | end_cap(cells)
    if cells["hole_type"]:
        pilot = columns(cells, pilot_length="pilot_L1_mm", port_position="L11_mm")
        return {**row, **pilot, "hole_pattern": cells["hole_type"]}
    row |= columns(cells, pilot_length="S_mm")
    smaller = f"HIWIN also makes this nut with a {cells['Dmin_mm']} mm body"
    if series == "FST":
        note = (
            f"{smaller}, from which the return plate projects: {cells['W_mm']} mm wide and up to "
            f"{cells['H_mm']} mm from the axis."
        )
        return {**row, "note": f"{NO_HOLE_COUNT} {note}"}
    return {**row, **tubes, "note": NO_HOLE_COUNT + f" {smaller}." * bool(cells["Dmin_mm"])}


def rolled_thread(cells: Cells) -> Row:
    """Without a printed pitch circle, the nominal diameter gives a root on the small side."""
    ball = TRUE_BALLS.get((cells["series"], cells["model"]), float(cells["ball_mm"]))
    play = next(play for largest, play in PLAY if ball <= largest)
    return {**estimated_root(float(cells["PCD_mm"] or cells["d_mm"]), ball), "clearance": play}


def nut_row(cells: Cells) -> Row:
    model = MODEL.fullmatch(cells["model"])
    assert model, cells["model"]
    series, is_cassette = cells["series"], model[3] == "K"
    if series.startswith("DIN"):
        series = "FSC" if is_cassette else "FSI"
    is_double, lead = series.startswith("FD"), float(cells["lead_mm"])
    row: Row = {
        # The suffix keeps it apart from the nut of the same name in BS-08.
        "designation": f"R{cells['model'].removeprefix('R')}-{series} S99",
        "maker": "HIWIN",
        "series": series,
        "kind": cells["kind"],
        **columns(
            cells, nominal_diameter="d_mm", lead="lead_mm", root_diameter="RD_mm",
            pitch_diameter="PCD_mm", ball_diameter="ball_mm", body_diameter="D_mm", length="L_mm",
        ),
        "starts": "" if is_cassette and lead >= 2 * float(cells["ball_mm"]) else 1,
        "hand": "right" if cells["kind"] == "rolled" else "both",
        "turns": total_turns(cells["circuits"]),
        "ball_return": RETURNS.get(series[2], "external"),
        "dynamic_rating [kgf]": float(cells["C_kgf"]),
        "static_rating [kgf]": float(cells["C0_kgf"]),
        "dn_limit": DN_LIMIT,
        "source": f"{S99}, page {cells['page']}",
    }  # fmt: skip
    if cells["kind"] == "rolled":
        row |= rolled_thread(cells)
    else:
        row["stiffness [kgf/µm]"] = float(cells["K_kgf_per_um"])
        row |= STIFFNESS_AT_PRELOAD if is_double else STIFFNESS_AT_LOAD
    return joined(row, body(cells, series), DOUBLE_NUT if is_double else {})


if __name__ == "__main__":
    write_series("s99", map(nut_row, source_table("nuts-S99.csv")))
