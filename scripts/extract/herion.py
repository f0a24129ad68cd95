"""Extracts the rolled shafts and their nuts from WMH Herion's "Ball Screws"."""

import re
from collections import defaultdict
from collections.abc import Callable

from makers_csv import Row, number, numbers, source_lines, write_csv

CATALOGUE = "WMH Herion, Ball Screws"
# Nominal diameter times rpm. The text lists the return systems and the limits in this order.
DN_LIMITS = {"internal": 100_000, "external": 70_000, "end_cap": 125_000}
NUT_LINE = re.compile(r"(\d+) x (\d+) (.*) (R\d+-\d+[A-Z]\d-([A-Z]{3}))")
Size = tuple[float, float]


def shaft_rows(lines: list[str]) -> list[Row]:
    """One row for each stock length. A size's line stands above its order numbers."""
    rows: list[Row] = []
    size: Row = {}
    for line in lines:
        if match := re.fullmatch(r"(\d+) x (\d+) \1 (\d,\d{3}) (\d+,\d{3})", line):
            names = ("nominal_diameter", "lead", "ball_diameter", "root_diameter")
            size = {**numbers(names, match.groups())}
        elif match := re.fullmatch(r"([\d ]+) (R\d+-\d+-\d{4})", line):
            source = f"{CATALOGUE}, ball screw shafts, rolled, right hand"
            rows.append(
                {"order_number": match[2], **size, "length": number(match[1]), "source": source}
            )
    return rows


def longest_in_stock(lines: list[str]) -> dict[Size, float]:
    matches = (re.fullmatch(r"(\d+) x (\d+)(?: X)+ (\d \d{3})", line) for line in lines)
    return {(float(m[1]), float(m[2])): number(m[3]) for m in matches if m}


def recommended_length_rows(lines: list[str]) -> list[Row]:
    first = next(i for i, line in enumerate(lines) if line.startswith("12 16 20 25"))
    last = next(i for i, line in enumerate(lines) if line.startswith("Empfohlene Gewindelängen"))
    rows: list[Row] = []
    process = ""
    for line in lines[first:last]:
        if line in ("ground", "whirled", "rolled"):
            process = line
        elif re.match(r"I?T\d ", line):
            accuracy, *cells = line.replace(".", "").split()
            rows += [
                {
                    "process": process,
                    "accuracy": accuracy,
                    "nominal_diameter": diameter,
                    "thread_length": length,
                    "source": f"{CATALOGUE}, recommended thread lengths",
                }
                for diameter, length in numbers(lines[first].split(), cells).items()
            ]
    return rows


def ratings(cells: list[str]) -> dict[str, float]:
    """The last four cells: two ratings, each split at its thousands."""
    return numbers(
        ("dynamic_rating", "static_rating"), ("".join(cells[-4:-2]), "".join(cells[-2:]))
    )


def thread(cell: str) -> str:
    return cell.removesuffix("P").replace(",", ".")


def total_turns(cell: str) -> float:
    """Circuits printed as turns times rows, such as 2,5x2."""
    turns, rows = cell.split("x")
    return number(turns) * number(rows)


def fsi(cells: list[str]) -> Row:
    names = (
        "ball_diameter", "turns", "body_diameter", "bolt_circle", "hole_diameter",
        "flange_diameter", "hole_pattern", "flat_width", "pilot_length", "length",
        "flange_thickness", "port_position",
    )  # fmt: skip
    return {
        "ball_return": "internal",
        "body": "flange",
        "flange_form": "B",
        **numbers(names, cells[:12]),
        "port_thread": thread(cells[12]),
    }


def fsr(cells: list[str]) -> Row:
    # D7 and L5 are skipped: they look like the wipers' recess, but only the figure would tell.
    names = (
        "turns", "body_diameter", "flange_diameter", "bolt_circle", "hole_diameter", "", "length",
        "flange_thickness", "pilot_length", "port_position", "",
    )  # fmt: skip
    return {
        "ball_return": "internal",
        "body": "flange",
        "flange_form": "A",
        **numbers(names, cells[:11]),
        "port_thread": thread(cells[11]),
        "estimated": "pilot_length port_position",
    }


def fsc(cells: list[str]) -> Row:
    """The cells of the flange table, then those of the main table."""
    flange = (
        "hole_pattern", "flange_diameter", "flat_width", "", "flange_thickness", "bolt_circle",
        "hole_diameter", "",
    )  # fmt: skip
    nut = (
        "pitch_diameter", "root_diameter", "ball_diameter", "turns", "body_diameter",
        "pilot_length", "length", "", "port_position",
    )  # fmt: skip
    return {
        "ball_return": "end_cap",
        "body": "flange",
        "flange_form": "B",
        **numbers(flange + nut, cells[:17]),
        "port_thread": thread(cells[15]),
        "stiffness": number("".join(cells[17:-4])),
        "stiffness_load": 30,
        "stiffness_basis": "axial",
        "estimated": "ball_return dn_limit flange_form",
        "note": "Flange forms A, B and C share the part number: name the form in the order. "
        "The cassette return is taken as a segment return, whose limit of 125000 on the nominal "
        "diameter is converted to the pitch diameter.",
    }


def fsh(cells: list[str]) -> Row:
    # S is the body behind the flange, like B1 of THK's BLK with the same flange. M is skipped.
    names = (
        "ball_diameter", "", "body_diameter", "length", "flange_diameter", "flange_thickness",
        "bolt_circle", "flat_width", "hole_diameter",
    )  # fmt: skip
    sizes = numbers(names, cells[:9])
    return {
        "ball_return": "end_cap",
        "turns": total_turns(cells[1]),
        "starts": number(cells[1].split("x")[1]),
        "body": "flange",
        "flange_form": "B",
        **sizes,
        "nose_length": sizes["length"] - sizes["flange_thickness"] - number(cells[9]),
        "nose_diameter": sizes["body_diameter"],
        "hole_count": 4,
        "hole_angle": 30,
        "estimated": "starts flange_form nose_length nose_diameter hole_count hole_angle",
        "hole_evidence": "HIWIN's rolled FSH of this size has the same flange in every dimension, "
        "and its figure (catalogue S99TE20-1610, page 162) is labelled 4 holes at 30°.",
        "note": "One start is assumed for each circuit; the shaft may have more. What the length "
        "has over flange and body is modelled as a cap in front of the flange.",
    }


def rsb(cells: list[str]) -> Row:
    names = ("ball_diameter", "", "body_diameter", "length", "", "nose_length")
    return {
        "ball_return": "internal",
        "turns": total_turns(cells[1]),
        "body": "threaded",
        **numbers(names, cells[:6]),
        "nose_thread": thread(cells[4]),
        "nose_diameter": number(cells[4][1:].split("x")[0]),
    }


def ssv(cells: list[str]) -> Row:
    # K and T match the port position and side height of THK's BNT. T is skipped.
    names = (
        "block_width", "axis_height", "", "", "mounting_depth", "length", "hole_pitch_across",
        "hole_pitch_along", "port_position", "", "", "block_height",
    )  # fmt: skip
    return {
        "ball_return": "external",
        "ball_diameter": number(cells[0]),
        "turns": total_turns("".join(cells[1:4])),
        "body": "block",
        **numbers(names, cells[4:16]),
        "mounting_thread": cells[6],
        "port_thread": cells[14],
        "estimated": "port_position",
        "note": "The height is the largest, over the return tubes.",
    }


SERIES: dict[str, Callable[[list[str]], Row]] = {
    "FSI": fsi, "FSR": fsr, "FSC": fsc, "FSH": fsh, "RSB": rsb, "SSV": ssv,
}  # fmt: skip


def nut_row(
    name: str, size: Size, cells: list[str], shafts: list[Row], longest: float | str
) -> Row:
    series = name[-3:]
    diameter, lead = size
    row: Row = {
        "designation": name,
        "maker": "WMH Herion",
        "series": series,
        "kind": "rolled",
        "nominal_diameter": diameter,
        "lead": lead,
        "hand": "right",
        **{key: shafts[0][key] for key in ("root_diameter", "ball_diameter") if shafts},
        **ratings(cells),
        **SERIES[series](cells),
        "stock_lengths": " ".join(f"{shaft['length']:g}" for shaft in shafts),
        "max_length": longest,
        "source": f"{CATALOGUE}, single nut {series}; ball screw shafts, rolled",
    }
    if lead < 2 * float(row["ball_diameter"]):
        row["starts"] = 1  # a second groove would not fit
    to_pitch = float(row.get("pitch_diameter", diameter)) / diameter
    row["dn_limit"] = int(DN_LIMITS[str(row["ball_return"])] * to_pitch + 1e-6)
    if not shafts:
        row["estimated"] = f"{row['estimated']} root_diameter"
    return row


def main() -> None:
    lines = [line.strip() for line in source_lines("HERION_CATALOGUE.txt")]
    shafts = shaft_rows(lines)
    write_csv("herion/tables/shafts", shafts)
    write_csv("herion/tables/recommended-lengths", recommended_length_rows(lines))

    printed: dict[tuple[str, Size], list[str]] = defaultdict(list)
    for match in filter(None, map(NUT_LINE.fullmatch, lines)):
        printed[match[4], (float(match[1]), float(match[2]))][:0] = match[3].split()
    longest = longest_in_stock(lines)
    nuts = []
    for (name, size), cells in printed.items():
        own = [shaft for shaft in shafts if (shaft["nominal_diameter"], shaft["lead"]) == size]
        nuts.append(nut_row(name, size, cells, own, longest.get(size, "")))
    for series in SERIES:
        write_csv(f"herion/{series.lower()}", [nut for nut in nuts if nut["series"] == series])


if __name__ == "__main__":
    main()
