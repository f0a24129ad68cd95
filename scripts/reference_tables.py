"""Rewrites the tables of keys, columns, units and limits in docs/ from the code.

Run it after changing a described field: python3 scripts/reference_tables.py
"""

import re
import sys
from dataclasses import MISSING
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from BallScrewWorkbench.catalog.part import Part  # noqa: E402
from BallScrewWorkbench.catalog.rows import RECORDS  # noqa: E402
from BallScrewWorkbench.design.design import TABLES  # noqa: E402
from BallScrewWorkbench.design.duty import Load, Move  # noqa: E402
from BallScrewWorkbench.design.screw import MAX_LENGTH  # noqa: E402
from BallScrewWorkbench.parsing import limits  # noqa: E402
from BallScrewWorkbench.parsing.schema import BASE_UNITS, Spec, specs  # noqa: E402
from BallScrewWorkbench.parsing.units import unit_names  # noqa: E402

PAGES = ("design-file.md", "own-catalogues.md")
SETTINGS = {**TABLES, "move": Move, "load": Load}


def table(name: str) -> str:
    if name == "units":
        lists = ("lengths", "angles")
        kinds = [kind for kind in BASE_UNITS if len(unit_names(kind)) > 1 and kind not in lists]
        rows = [(kind.replace("_", " "), ", ".join(unit_names(kind))) for kind in kinds]
        return markdown(("Quantity", "Units"), rows)
    if name == "limits":
        return markdown(("Input", "Limit"), limit_rows())
    if name in SETTINGS:
        return markdown(
            ("Key", "Value", "Default", "Meaning"),
            [
                (f"`{key}`", value(spec), default(field.default), spec.doc)
                for key, (spec, field) in specs(SETTINGS[name]).items()
            ],
        )
    return markdown(
        ("Column", "Value", "Meaning"),
        [
            (f"`{key}`", value(spec), spec.doc + " Required." * (field.default is MISSING))
            for key, (spec, field) in specs(RECORDS.get(name.removesuffix("_model"), Part)).items()
            if name == "part" or key not in specs(Part)
        ],
    )


def limit_rows() -> list[tuple[str, ...]]:
    def size(count: int) -> str:
        return f"{count // limits.MEGABYTE} MB"

    return [
        ("Design file", f"{size(limits.DESIGN_BYTES)}, {limits.MOVES:,} moves"),
        ("Load spectrum", f"{size(limits.SPECTRUM_BYTES)}, {limits.LOAD_STEPS:,} steps"),
        ("Trace", f"{size(limits.TRACE_BYTES)}, {limits.TRACE_ROWS:,} rows"),
        ("Catalogue file", f"{size(limits.CATALOG_BYTES)}, {limits.CATALOG_ROWS:,} rows"),
        ("Any table", f"{limits.COLUMNS} columns"),
        ("Stroke or thread", f"{MAX_LENGTH // 1000} m"),
    ]


def value(spec: Spec) -> str:
    if spec.choices:
        return ", ".join(f"`{choice}`" for choice in spec.choices)
    words = {"flag": "`true`, `false`", "names": "list of names"}
    words |= {"lengths": "list, mm", "angles": "list, °"}
    return words.get(spec.kind) or BASE_UNITS.get(spec.kind) or spec.unit or spec.kind


def default(given: object) -> str:
    if given is MISSING:
        return "required"
    if isinstance(given, bool):
        return f"`{str(given).lower()}`"
    if isinstance(given, int | float):
        return f"{given:g}"
    return f"`{given}`" if given else ""


def markdown(titles: tuple[str, ...], rows: list) -> str:
    header, *body = ("| " + " | ".join(row) + " |\n" for row in (titles, *rows))
    return header + "|---" * len(titles) + "|\n" + "".join(body)


if __name__ == "__main__":
    for page in PAGES:
        path = ROOT / "docs" / page
        text = re.sub(
            r"(?s)(<!-- table: (\w+) -->\n).*?(<!-- end -->)",
            lambda match: f"{match[1]}\n{table(match[2])}\n{match[3]}",
            path.read_text(encoding="utf-8"),
        )
        path.write_text(text, encoding="utf-8")
