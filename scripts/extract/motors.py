"""Stepper and servo motors, from model-transcribed tables of makers' and sellers' data.

Usage: motors.py FOLDER

The folder holds steppers.csv, stepper-frames.csv, curves-a.csv, curves-b.csv, servos.csv,
servos-with-frames.csv and ihsv57.csv. A value is marked unverified unless its table traces it to a
maker's document. Where two tables give a value, the first one read is kept.
"""

import csv
import sys
from collections import defaultdict
from pathlib import Path

from makers_csv import Row, write_csv

Printed = dict[str, str]

NUMBERS = {
    "holding_Nm": "holding_torque", "step_deg": "step_angle", "rated_A": "rated_current",
    "R_ohm": "resistance", "L_mH": "inductance", "power_W": "rated_power",
    "rated_Nm": "rated_torque", "peak_Nm": "peak_torque", "rated_rpm": "rated_rpm",
    "max_rpm": "max_rpm", "max_inertia_ratio": "max_inertia_ratio", "radial_N": "radial_load",
    "thrust_N": "axial_load", "mass_kg": "mass", "square_mm": "width", "body_mm": "length",
    "pilot_dia_mm": "pilot_diameter", "pilot_len_mm": "pilot_length",
    "shaft_dia_mm": "shaft_diameter", "shaft_len_mm": "shaft_length",
    "hole_square_mm": "hole_square", "bolt_circle_mm": "bolt_circle",
}  # fmt: skip
INERTIAS = {"inertia_gcm2": 1e-7, "inertia_1e-4_kgm2": 1e-4}
SOURCES = {
    "M": "Data sheet of {maker}, model-transcribed",
    "S": "A seller's sheet, model-transcribed",
    "T": "Second-hand figures, model-transcribed",
}
# Motors for which the tables name no maker. One that is not listed here has no torque.
MAKERS = {
    "LDO-42STH48-2504AH": "LDO", "LDO-57STH41-2804MAC": "LDO", "MOT-NEMA23-1.26": "Unbranded",
    "23HS30-2804S": "StepperOnline", "23HS45-4204S": "StepperOnline",
    "34HS59-5004S": "StepperOnline", "17HS19-2004S1": "StepperOnline",
    "24HS40-5004D-E1000": "StepperOnline",
}  # fmt: skip
ENCODER = "Closed loop. The length includes the encoder."
NOTES = {
    "34HS31-6004D-E1000": ENCODER, "34E1K-85": ENCODER, "24HS40-5004D-E1000": ENCODER,
    "23HS40-5004D-E1000": "Closed loop.", "23E1K-20": "Closed loop.",
    "34HE46-6004D-E1000": "Closed loop.",
    "23HS30-2804S": "Sheets give a holding torque of 1.9 or 2.0 N·m, and two readings of the "
    "36 V curve differ. The lower figures are used.",
    "LDO-42STH48-2804AH": "The maker's graph has no units. They are taken as pulses/s and mN·m.",
    "17HS19-2004S1": "Other readings give a resistance of 1.6 Ω.",
    "57CM23-3A": "An older drawing gives an inductance of 4 mH.",
    "R88M-G40030": "The maker's graph shows a peak torque of 3.6 N·m, which the curve follows.",
    "iSV57T-180": "Also sold as iSV-B23180. The ratings apply at 36 V.",
    "iSV2-RS6040V48G": "The ratings apply at 48 V.",
    "iSV2-RS6020V48H": "The ratings apply at 48 V.",
    "iHSV60-30-40-48": "The ratings apply at 48 V.",
    "CPM-SDSK-2321S": "The ratings apply at 75 V. Other readings give 3170 rpm.",
}  # fmt: skip
GRAPH_PEAKS = {"R88M-G40030": 3.6}
# Figures that the tables give only in their remarks, or where the safer of two is used.
REMARKED: dict[str, Row] = {
    "23HS30-2804S": {"holding_torque": 1.9},
    "ST6018M2008-A parallel": {"radial_load": 63, "axial_load": 14},
    "ST6018M2008-A series": {"radial_load": 63, "axial_load": 14},
    "iSV57T-180": {"frame": "NEMA 23"},
    "CPM-SDSK-2321S": {"frame": "NEMA 23"},
}
ONLY_WITH_ITS_CURVE = {
    "motor": "17HS16-2004S", "nema": "17", "holding_Nm": "0.45", "rated_A": "2", "R_ohm": "1.1",
    "L_mH": "2.6",
}  # fmt: skip


class Motors:
    def __init__(self) -> None:
        self.rows: dict[str, Row] = {}
        self._unverified: dict[str, list[str]] = defaultdict(list)

    def add(self, maker: str, name: str, series: str, trust: str, values: Row) -> None:
        source = SOURCES[trust].format(maker=maker)
        head: Row = {"category": "motor", "maker": maker, "series": series, "designation": name}
        self.rows.setdefault(name, head | {"note": NOTES.get(name, ""), "source": source})
        self.fill(name, trust, REMARKED.get(name, {}))
        self.fill(name, trust, values)

    def fill(self, name: str, trust: str, values: Row) -> None:
        new = {key: value for key, value in values.items() if key not in self.rows[name]}
        self.rows[name] |= new
        if trust != "M":
            self._unverified[name] += new
            self.rows[name]["unverified"] = " ".join(self._unverified[name])


def values_of(printed: Printed) -> Row:
    row: Row = {}
    if printed.get("nema"):
        row["frame"] = f"NEMA {printed['nema']}"
    elif printed.get("square_mm"):
        row["frame"] = f"{printed['square_mm']} mm"
    row |= {name: float(printed[key]) for key, name in NUMBERS.items() if printed.get(key)}
    for key, factor in INERTIAS.items():
        if printed.get(key):
            row["inertia"] = float(printed[key]) * factor
    if printed.get("holes"):
        count, size, *depth = printed["holes"].split("x")
        row["hole_count"] = float(count)
        if depth:
            row |= {"mounting_thread": size, "mounting_depth": float(depth[0])}
        else:
            row["hole_diameter"] = float(size)
    return row


def points(*corners: tuple[float, float]) -> str:
    return "; ".join(f"{rpm:g} {torque:g}" for rpm, torque in dict(corners).items())


def envelopes(printed: Printed) -> Row:
    """Omron's graphs. Where they print no continuous torque at top speed, the line ends at 0."""
    if not printed["peak_knee_rpm"]:
        return {}
    peak = GRAPH_PEAKS.get(printed["model"], float(printed["peak_Nm"]))
    rated, top = float(printed["rated_Nm"]), float(printed["max_rpm"])
    last_peak = min(peak, float(printed["peak_at_max_rpm_Nm"]))
    last_rated = float(printed["cont_at_max_rpm_Nm"] or 0)
    return {
        "curve": points((0, peak), (float(printed["peak_knee_rpm"]), peak), (top, last_peak)),
        "continuous_curve": points(
            (0, rated), (float(printed["rated_rpm"]), rated), (top, last_rated)
        ),
    }


def add_curves(motors: Motors, table: list[Printed]) -> None:
    curves: dict[str, dict[str, list[tuple[float, float]]]] = defaultdict(lambda: defaultdict(list))
    trusts = {}
    for row in table:
        conditions = f"{row['supply_V']} V {row['current_A']} A"
        curves[row["motor"]][conditions].append((float(row["rpm"]), float(row["torque_Nm"])))
        is_makers = "by pixel" in row["source"] and "no units" not in row["source"]
        trusts[row["motor"]] = "M" if is_makers else "T"
    for name, measured in curves.items():
        text = " | ".join(f"{head}: {points(*corners)}" for head, corners in measured.items())
        motors.fill(name, trusts[name], {"curve": text})


def read(name: str) -> list[Printed]:
    with (Path(sys.argv[1]) / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def steppers() -> Motors:
    motors = Motors()
    for row in read("steppers"):
        motors.add(row["maker"], row["motor"], "Stepper", row["kind"], values_of(row))
    for row in read("stepper-frames"):
        if maker := MAKERS.get(row["motor"]):
            trust = {"maker": "M", "seller": "S"}.get(row["source"].split()[0], "T")
            motors.add(maker, row["motor"], "Stepper", trust, values_of(row))
    name = ONLY_WITH_ITS_CURVE["motor"]
    motors.add("StepperOnline", name, "Stepper", "T", values_of(ONLY_WITH_ITS_CURVE))
    add_curves(motors, read("curves-a") + read("curves-b"))
    return motors


def servos() -> Motors:
    motors = Motors()
    for row in read("servos"):
        name = row["model"].rpartition("(")[2].rstrip(")")
        if not name.startswith("iHSV57"):  # ihsv57.csv has its variants
            motors.add(row["maker"], name, "Servo", row["kind"], values_of(row))
    for row in read("servos-with-frames"):
        trust = "M" if row["maker"] == "Omron" else "T"  # Yaskawa's drawings were not at hand
        motors.add(row["maker"], row["model"], "Servo", trust, values_of(row) | envelopes(row))
    for row in read("ihsv57"):
        motors.add("JMC", row["model"], "Servo", "T", values_of(row | {"nema": "23"}))
        motors.rows[row["model"]]["note"] = f"The ratings apply at {row['supply_V']} V."
    return motors


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(f"Usage: {sys.argv[0]} FOLDER")
    for name, motors in (("steppers", steppers()), ("servos", servos())):
        write_csv(f"motors/{name}", list(motors.rows.values()))


if __name__ == "__main__":
    main()
