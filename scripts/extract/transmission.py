"""Couplings and timing belt pulleys, from the transcriptions of their makers' tables.

Usage: transmission.py FOLDER, which holds rotex-gs.csv, others.csv and htd5m-pulleys.csv
"""

import csv
import sys
from pathlib import Path

from makers_csv import Row, numbers, write_csv

_ROTEX = {
    "outer_mm": "outer_diameter", "length_mm": "length", "hub_length_mm": "hub_length",
    "bore_min_mm": "min_bore", "bore_max_clamp_hub_mm": "max_bore",
    "axial_minus_mm": "axial_misalignment", "radial_mm": "radial_misalignment",
    "angular_deg": "angular_misalignment",
}  # fmt: skip
_OTHERS = {
    "rated_Nm": "rated_torque", "peak_Nm": "peak_torque", "outer_mm": "outer_diameter",
    "length_mm": "length", "hub_mm": "hub_length", "bore_min_mm": "min_bore",
    "bore_max_mm": "max_bore", "stiffness_Nm_per_rad": "torsional_stiffness",
    "axial_mm": "axial_misalignment", "radial_mm": "radial_misalignment",
    "angular_deg": "angular_misalignment",
}  # fmt: skip
_PULLEYS = {
    "teeth": "teeth", "outer_dia_mm": "outer_diameter", "flange_dia_mm": "flange_diameter",
    "hub_dia_mm": "hub_diameter", "F_mm": "face_width", "L_mm": "length",
    "stock_bore_mm": "min_bore", "mass_kg": "mass",
}  # fmt: skip


def _figures(printed: dict[str, str], columns: dict[str, str]) -> dict[str, float]:
    return numbers(list(columns.values()), [printed[key] for key in columns])


def rotex(printed: dict[str, str], is_softest: bool) -> Row:
    torques = sorted({float(printed[f"TKN_{year}_Nm"]) for year in (2012, 2020)})
    size = f"ROTEX GS {printed['size']}"
    notes = ["The torque is the spider's. A clamping hub on a small bore may slip at less."]
    if len(torques) > 1:
        notes.append(f"The 2012 edition's torque is used; that of 2020 is {torques[1]:g} N·m.")
    if is_softest:
        notes.append(f"The size alone, {size}, means this spider, which has the lowest rating.")
    return {
        "category": "coupling", "maker": "KTR", "series": "ROTEX GS",
        "designation": f"{size} {printed['spider']}", "element": "jaw",
        "rated_torque": torques[0], **_figures(printed, _ROTEX), "note": " ".join(notes),
        "source": "KTR's ROTEX GS tables of 2012 and 2020, model-transcribed",
    }  # fmt: skip


def other(printed: dict[str, str]) -> Row:
    figures = _figures(printed, _OTHERS)
    if printed["inertia_gcm2"]:
        figures["inertia"] = float(printed["inertia_gcm2"]) * 1e-7
    if printed["mass_g"]:
        figures["mass"] = float(printed["mass_g"]) / 1e3
    remark = printed["source"].partition("; ")[2]
    return {
        "category": "coupling", "maker": printed["maker"], "designation": printed["model"],
        "element": printed["type"], **figures, "unverified": " ".join(figures),
        "note": f"{remark.capitalize()}." if remark else "",
        "source": "Second-hand figures, model-transcribed",
    }  # fmt: skip


def pulley(printed: dict[str, str]) -> Row:
    return {
        "category": "pulley", "maker": "SATI", "series": "HTD 5M",
        "designation": printed["name"].replace(" ", "-"), "profile": "HTD 5M",
        "belt_pitch": 5, "belt_width": float(printed["name"].split()[-1]),
        **_figures(printed, _PULLEYS),
        "note": f"SATI's code is {printed['code']}. It is sold without a finished bore.",
        "source": "SATI's table of HTD 5M pulleys, model-transcribed",
    }  # fmt: skip


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)

    def rows(name: str) -> list[dict[str, str]]:
        with Path(sys.argv[1], name).open(encoding="utf-8") as file:
            return list(csv.DictReader(file))

    jaws = rows("rotex-gs.csv")
    softest = {row["size"]: row for row in reversed(jaws)}
    write_csv("couplings/rotex-gs", [rotex(row, row is softest[row["size"]]) for row in jaws])
    write_csv("couplings/others", [other(row) for row in rows("others.csv")])
    write_csv("pulleys/htd-5m", [pulley(row) for row in rows("htd5m-pulleys.csv")])


if __name__ == "__main__":
    main()
