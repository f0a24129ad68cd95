"""Turns a nut in THK's letters into a row in our columns, saying what is inferred on the way."""

import re
from dataclasses import dataclass, field

import thk_series
from thk_pages import Entry
from thk_series import DIN, DOUBLE, PILOTED, PRELOAD, ROTARY, SPLINED
from thk_text import CATALOGUE, NUMBER, Row, Text, first_number, power_of_ten, size_of, written

# Letters that mean the same in every table.
_NUMBERS = {
    "dc": "root_diameter", "dp": "pitch_diameter", "Da": "ball_diameter", "starts": "starts",
    "Ca": "dynamic_rating", "C0a": "static_rating", "Fp": "permitted_load", "rpm": "max_rpm",
    "K": "stiffness", "play": "clearance", "D": "body_diameter", "L1": "length",
    "D1": "flange_diameter", "H": "flange_thickness", "PCD": "bolt_circle", "d1": "hole_diameter",
    "pattern": "hole_pattern", "d2": "counterbore_diameter", "h": "counterbore_depth",
    "W": "block_width", "F": "axis_height", "M": "block_height", "B": "hole_pitch_across",
    "C": "hole_pitch_along", "Jn": "inertia", "m": "mass", "ms": "shaft_mass", "db": "shaft_bore",
    "Tm": "return_tube_height", "U": "return_tube_height", "V": "return_tube_width",
    "R": "return_tube_radius", "M1": "brush_seal_length", "P2": "pulley_bolt_circle",
    "t": "pulley_thread_depth", "Cb": "bearing_dynamic_rating", "C0b": "bearing_static_rating",
    "Ca_G0": "preloaded_dynamic_rating", "C0a_G0": "preloaded_static_rating",
    "K_G0": "preloaded_stiffness",
}  # fmt: skip
_TEXTS = {
    "hand": "hand", "return": "ball_return", "classes": "clearance_classes",
    "stock": "stock_lengths", "strokes": "stock_strokes",
}  # fmt: skip


@dataclass
class Draft:
    """A row in the making."""

    series: str
    cells: Row
    row: Row
    estimated: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def estimate(self, column: str, value: str) -> None:
        self.row[column] = value
        self.estimated.append(column)


def nut_row(text: Text, entry: Entry) -> Row:
    series = thk_series.series_of(entry.designation)
    diameter, lead = size_of(entry.designation)
    cells = entry.cells
    row = {
        "designation": entry.designation,
        "maker": "THK",
        "series": series,
        "kind": entry.kind,
        "nominal_diameter": str(diameter),
        "lead": str(lead),
        "ball_return": thk_series.ball_return(series),
        "clearance_classes": thk_series.clearance_classes(series, entry.kind),
        "source": f"{CATALOGUE}, dimension table of {entry.title}",
    }
    row |= {name: first_number(cells[key]) for key, name in _NUMBERS.items() if key in cells}
    row |= {name: cells[key] for key, name in _TEXTS.items() if key in cells}
    if "J" in cells:
        row["shaft_inertia"] = power_of_ten(cells["J"])
    if "rpm" not in cells:  # where the table prints a speed, no DN value applies
        row["dn_limit"] = thk_series.dn_limit(text, entry.designation, entry.kind)
    draft = Draft(series, cells, row)
    if entry.has_borrowed_flange:
        draft.estimated.append("flange_diameter")
        draft.notes.append("The row has lost its flange diameter; another row of its size has it.")
    _turns(draft)
    _ratings(draft)
    if series == "BNK":
        _finished_shaft(draft)
    elif series == "BNT":
        _block(draft)
    elif series in ROTARY:
        _rotary(draft, text)
    else:
        _flange(draft)
        _nose(draft)
        _return_tubes(draft)
    _port(draft)
    return row | {"estimated": " ".join(draft.estimated), "note": " ".join(draft.notes)}


def _turns(draft: Draft) -> None:
    if "rows" in draft.cells:
        circuits, each = NUMBER.findall(draft.cells["rows"])
        draft.row |= {"circuits": circuits, "turns": written(int(circuits) * float(each))}
    elif draft.series not in SPLINED:
        named = float(draft.row["designation"].split("-")[1])
        # An offset nut's name counts the turns of both halves.
        draft.estimate("turns", written(named / 2 if draft.series in PRELOAD else named))


def _ratings(draft: Draft) -> None:
    series, row = draft.series, draft.row
    if "stiffness" in row:
        row |= thk_series.stiffness_condition(series)
    if series in DIN:
        row["c7_rating_factor"] = "0.9"
    if row["clearance_classes"] == "G0":
        row["clearance"] = "0"
    if series == "HBN":
        row["clearance"] = "0.02"  # class G2 is its standard
    if series in PRELOAD:
        draft.estimate("preload", PRELOAD[series])
        draft.notes.append(
            "THK prints no preload as delivered; the one at which it states the stiffness is used."
        )
    if series == "JPF":
        draft.estimate("permitted_load", written(float(row["dynamic_rating"]) / 10))
        draft.notes.append(
            "A spring preloads this nut, by an amount that is not printed. The ratings hold in one "
            "direction only. In the other THK allows 10 % of the dynamic rating, which is taken "
            "as the permitted load for both."
        )
    if series in ("HBN", "SBKH"):
        draft.notes.append("Mount it so that the load presses on the flange and spares the bolts.")


def _flange(draft: Draft) -> None:
    series, cells, row = draft.series, draft.cells, draft.row
    row["body"] = "double" if series in DOUBLE else "flange"
    if series in DIN:
        row["flange_form"] = series[-1]
        if series[-1] != "A":
            row["flat_width"] = written(2 * float(cells["Tw"]))
        row["pilot_length"] = cells["B2"]
        return
    if "Tw" in cells:
        draft.estimate("flange_form", "B")
        row["flat_width"] = cells["Tw"]
    else:
        row["flange_form"] = "A"
    if series in PILOTED:
        draft.estimate("pilot_length", cells["B2"])
    if series == "JPF":
        draft.notes.append("Part of the body is 0.5 mm thinner than modelled.")


def _nose(draft: Draft) -> None:
    """Where flange and body do not add up to the length, an end cap makes up the rest."""
    cells = draft.cells
    if "B1" not in cells:
        return
    rest = round(float(cells["L1"]) - float(cells["H"]) - float(cells["B1"]), 2)
    if not rest:
        return
    if draft.series in DIN:
        draft.notes.append(
            f"The printed length is {written(rest)} mm more than flange and body together, and "
            "than the table of options gives. The model adds that to the body."
        )
    elif draft.series == "SBKH":
        draft.row["nose_length"] = first_number(cells["B2"])
        draft.row["nose_diameter"] = first_number(cells["D2"])
    elif draft.row["ball_return"] == "end_cap":
        draft.estimate("nose_length", written(rest))
        draft.estimate("nose_diameter", cells.get("D2", cells["D"]))
        draft.notes.append(
            "What the length has over flange and body is modelled as a cap in front of the flange."
        )
    else:
        raise ValueError(f"{draft.row['designation']}: flange and body miss the length by {rest}")


def _return_tubes(draft: Draft) -> None:
    if "return_tube_height" in draft.row:
        for size in ("height", "width", "radius"):  # only the figure explains their letters
            if printed := draft.row.get(f"return_tube_{size}"):
                draft.estimate(f"tube_{size}", printed)
        height = draft.row["return_tube_height"]
        reach = max(height, draft.row.get("return_tube_radius", height), key=float)
        draft.notes.append(
            "The return tubes stand out of the body, by our reading of the table to "
            f"{reach} mm from the axis: leave room in the housing."
        )
    elif draft.row["ball_return"] == "external":
        draft.notes.append("The return tubes are not modelled, and the table gives them no size.")


def _block(draft: Draft) -> None:
    thread, depth = (part.strip() for part in draft.cells["S"].split("×"))
    draft.row |= {"body": "block", "mounting_thread": thread, "mounting_depth": depth}
    draft.estimated.append("block_height")
    draft.notes.append(
        "The block is an envelope: the table's greatest height is taken to include the return tube."
    )


def _rotary(draft: Draft, text: Text) -> None:
    row = draft.row
    row |= {"body": "rotary", "flange_form": "A", "pulley_thread": draft.cells["S"]}
    row["max_rpm"] = thk_series.bearing_speed(text, row["designation"])
    draft.notes.append(
        "An envelope: the steps of the body and the flange's place along it are not modelled. "
        "The nut's own bearing has its own ratings, which can be the lower ones."
    )
    if float(row["bearing_static_rating"]) < float(row["static_rating"]):
        draft.estimate("permitted_load", row["bearing_static_rating"])
        draft.notes.append("That bearing's static rating is taken as the permitted load.")
    if row["max_rpm"]:
        draft.notes.append("The highest speed is that bearing's, with grease.")
    if draft.series in SPLINED:
        draft.notes.append("The spline nut and the shaft's spline grooves are not modelled.")
    if "shaft_bore" in row:
        draft.notes.append(
            "Mass and inertia are those of the hollow shaft, which is weaker than the solid one "
            "that is modelled and checked."
        )


def _finished_shaft(draft: Draft) -> None:
    row = draft.row
    draft.estimated += ["stiffness_load", "stiffness_basis"]
    draft.notes.append("Sold with finished shaft ends. The nut's dimensions are not in the tables.")
    if row["stock_lengths"]:
        row["max_length"] = row["stock_lengths"].split()[-1]
    else:
        draft.notes.append("The source has lost this size's heading and its stock lengths.")
    if row["designation"] == "BNK 2020-3.6":
        draft.notes.append("The source spells it BNK 200-3.6.")
    if "preloaded_dynamic_rating" in row:
        draft.notes.append(
            "The ratings hold for clearance GT and G2. In G0 every second ball is a spacer, "
            "and the lower preloaded ratings apply."
        )


def _port(draft: Draft) -> None:
    cells, row = draft.cells, draft.row
    if "A" in cells:
        row["port_thread"] = re.sub(r"\s", "", cells["A"]).replace("×", "x")
    if "N1" in cells:  # counted from a face of the flange
        position = float(row.get("nose_length", 0)) + float(cells["N1"])
        draft.estimate("port_position", written(position))
