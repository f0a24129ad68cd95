"""Times an edit of a plain drive, and shows how a document scales with its number of drives.

scripts/with-freecad 1.1 python3 benchmarks/documents.py
"""

import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import FreeCAD

from BallScrewWorkbench import api
from BallScrewWorkbench.paths import EXAMPLES

FEW, MANY = 50, 150
ROUNDS = 2
DESIGN = api.load_design(EXAMPLES / "router-x.toml")
_STROKES = count(300.25, 0.5)  # none that a cache has seen


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def edit_time(drive: Any, name: str) -> float:
    """The median of edits to values that no cache has seen."""

    def edit(value: float) -> None:
        setattr(drive, name, value)
        drive.Document.recompute()

    return statistics.median(seconds(lambda n=n: edit(400.5 + n)) for n in range(21))


def creation_times() -> tuple[list[float], list[Any]]:
    """Fills three small documents in turn with one large one, so a change of speed meets both."""
    documents: list[Any] = [None, FreeCAD.newDocument()]
    times = [0.0, 0.0]

    def add(document: Any, number: int) -> None:
        api.create_drive(document, DESIGN).Placement.Base.y = 200 * number

    for number in range(MANY):
        if number % FEW == 0:
            if documents[0]:
                FreeCAD.closeDocument(documents[0].Name)
            documents[0] = FreeCAD.newDocument()
        for size, document in enumerate(documents):
            times[size] += seconds(partial(add, document, number))
    return [times[0] * FEW / MANY, times[1]], documents


def edit_all(document: Any) -> None:
    for drive in document.findObjects("App::GeometryPython"):
        drive.Stroke = next(_STROKES)
    document.recompute()


def scaling(folder: Path) -> dict[str, list[float]]:
    created, documents = creation_times()
    figures = {"create": created}
    for name, work in (
        ("edit all", edit_all),
        ("check all", api.check_all),
        ("save", lambda document: document.saveCopy(str(folder / "drives.FCStd"))),
    ):
        rounds = [[seconds(partial(work, each)) for each in documents] for _ in range(ROUNDS)]
        figures[name] = [statistics.mean(column) for column in zip(*rounds, strict=True)]
    return figures


def main() -> None:
    drive = api.create_drive(FreeCAD.newDocument(), DESIGN)
    lines = [f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}"]
    for name in ("Stroke", "Position"):
        lines.append(f"{name} edit with all checks: {1000 * edit_time(drive, name):.0f} ms")
    with tempfile.TemporaryDirectory() as folder:
        figures = scaling(Path(folder))
    lines.append(f"{'seconds for drives':22}{FEW:9}{MANY:9}    ratio")
    lines += [f"{row:22}{a:9.2f}{b:9.2f}{b / a:9.2f}" for row, (a, b) in figures.items()]
    # Printed last, since FreeCAD writes its progress to the same terminal.
    print("\n" + "\n".join(lines))


if __name__ == "__main__":
    main()
