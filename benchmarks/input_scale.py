"""Time and memory of reading catalogues and traces, at the usual size and at ten times that.

Run: python3 benchmarks/input_scale.py. Exits with 1 if growth is clearly worse than linear.
"""

import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from BallScrewWorkbench.catalog.library import load_catalog  # noqa: E402
from BallScrewWorkbench.design.files.duty_files import read_trace  # noqa: E402
from BallScrewWorkbench.design.files.reading import design_from_dict  # noqa: E402

MOST_GROWTH = 15  # at ten times the size
COLD_LOOK_UP = """
import time
from BallScrewWorkbench.catalog.library import load_catalog
start = time.process_time()
catalog = load_catalog()
catalog.nut("EBB 2005-3"), catalog.support("BK15"), catalog.support("BF15")
found = time.process_time()
print(len(catalog.parts), found - start, time.process_time() - start)
"""


def write_catalog(path: Path, rows: int) -> None:
    header, row = (ROOT / "catalogs" / "template.csv").read_text(encoding="utf-8").splitlines()
    path.write_text("\n".join([header, *(f"{n} {row}" for n in range(rows))]), encoding="utf-8")


def read_catalog(path: Path) -> None:
    with path.open("a") as file:
        file.write("\n")  # a changed file is not served from the cache
    load_catalog([path]).nut("7 KGM 2005")


def write_trace(path: Path, rows: int) -> None:
    seconds = np.arange(rows) / 1000
    force = 900 * np.sin(seconds) + np.random.default_rng(1).normal(200, 50, rows)
    columns = np.column_stack([seconds, force, 1500 * np.cos(seconds)])
    np.savetxt(path, columns, "%.3f", ",", header="time,force,rpm", comments="")


def write_german_trace(path: Path, rows: int) -> None:
    write_trace(path, rows)
    path.write_text(path.read_text().replace(",", ";").replace(".", ","), encoding="utf-16")


def write_ragged_trace(path: Path, rows: int) -> None:
    """One row with a unit sends the whole file down the cell-by-cell path."""
    write_trace(path, rows)
    with path.open("a") as file:
        file.write(f"{rows},1 kN,0\n")


def least_time(job: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def peak_megabytes(job: Callable[[], object]) -> float:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def growth(name: str, write: Callable, read: Callable, rows: int, path: Path) -> float:
    figures = []
    for count in (rows, 10 * rows):
        write(path, count)
        figures.append((least_time(lambda: read(path), 2), peak_megabytes(lambda: read(path))))
        print(f"{name:28}{count:>10,} rows {figures[-1][0]:7.2f} s {figures[-1][1]:7.1f} MB")
    slower, larger = np.divide(figures[1], figures[0])
    print(f"{'':28}{'growth':>15} {slower:7.1f} x {larger:7.1f} x")
    return max(slower, larger)


def look_up_times() -> None:
    output = subprocess.check_output([sys.executable, "-c", COLD_LOOK_UP], cwd=ROOT, text=True)
    count, three, every = map(float, output.split())
    print(f"Fresh process: 3 parts {three * 1e3:.0f} ms, all {count:.0f} {every * 1e3:.0f} ms")
    data = {
        "screw": {"nut": "THK EBB 2005-3", "stroke": 600},
        "supports": {"drive_end": "THK BK 15", "far_end": "THK BF 15"},
        "motion": {"mass": 60, "speed": 160},
    }
    design = design_from_dict(data)
    known = (design.nut, design.drive_unit, design.far_unit)
    seconds = least_time(lambda: [design_from_dict(data, known=known) for _ in range(100)], 3)
    print(f"A design from known parts: {seconds * 10:.2f} ms")


def main() -> int:
    look_up_times()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.csv"
        worst = max(
            growth("Catalogue", write_catalog, read_catalog, 1200, path),
            growth("Trace", write_trace, read_trace, 100_000, path),
            growth("Trace, UTF-16, decimal comma", write_german_trace, read_trace, 100_000, path),
            growth("Trace, cell by cell", write_ragged_trace, read_trace, 100_000, path),
        )
    return int(worst > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
