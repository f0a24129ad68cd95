"""Times `ballscrew select` against `ballscrew check`, and at ten times the catalogue.

Run: python3 benchmarks/selection.py. Exits with 1 if a target is missed.
Times are processor times, the least of five runs.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from BallScrewWorkbench.catalog.library import Catalog, load_catalog  # noqa: E402
from BallScrewWorkbench.checks.run import run_checks  # noqa: E402
from BallScrewWorkbench.design.files.reading import load_design  # noqa: E402
from BallScrewWorkbench.design.layout.installing import install  # noqa: E402
from BallScrewWorkbench.selection.selector import select  # noqa: E402

ROUTER = ROOT / "examples" / "router-x.toml"
MOST_CHECKS = 4  # one selection, in check processes
MOST_GROWTH = 12  # at ten times the catalogue
RUNS = 5
DUTY = "format = 1\n[screw]\nstroke = {}\n[motion]\nmass = {}\nspeed = {}\nforce = {}\n"
DUTIES = {
    "router": DUTY.format(600, 60, 167, 150),
    "long and fast": DUTY.format(1500, 60, 1000, 150),
    "press": DUTY.format(2500, 60, 10, 30_000) + "[checks]\nlife_hours = 500\n",
    "stiff": DUTY.format(600, 60, 167, 150) + "[checks]\nmin_stiffness = 200\n",
    "nothing passes": DUTY.format(6000, 60, 3000, 150),
}


def least(work: Callable[[], object], clock: Callable[[], float] = time.process_time) -> float:
    def once() -> float:
        start = clock()
        work()
        return clock() - start

    return min(once() for _ in range(RUNS))


def process_time(*arguments: object) -> float:
    def run() -> None:
        command = [sys.executable, "-m", "BallScrewWorkbench", *map(str, arguments), "--json"]
        finished = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
        if finished.returncode > 1 or not finished.stdout:
            sys.exit(finished.stderr)

    # Windows does not report its children's times.
    return least(run, time.perf_counter if os.name == "nt" else lambda: sum(os.times()[2:4]))


def enlarged(catalog: Catalog, times: int) -> Catalog:
    """Each copy has its own ratings and root, so that no cache serves two of them."""
    nuts = [
        replace(
            nut,
            designation=f"{nut.designation} #{copy}",
            root_diameter=nut.root_diameter and nut.root_diameter - copy / 1000,
            dynamic_rating=nut.dynamic_rating and nut.dynamic_rating + copy,
        )
        for copy in range(times)
        for nut in catalog.nuts
    ]
    return Catalog([*nuts, *catalog.supports])


def recompute_time() -> float:
    """All checks of the router, at strokes that no cache holds."""
    design = load_design(ROUTER)
    designs = [replace(design, screw=replace(design.screw, stroke=500 + n)) for n in range(50)]
    return least(lambda: [run_checks(install(each)) for each in designs]) / len(designs)


def main() -> int:
    catalog = load_catalog()
    usual, large = enlarged(catalog, 1), enlarged(catalog, 10)
    check = process_time("check", ROUTER)
    print(f"{len(usual.nuts)} nuts; one check process {check:.2f} s")
    print(f"all checks of one drive {1000 * recompute_time():.1f} ms")
    print(
        f"{'Duty':16}{'process':>9}{'in checks':>11}{'select()':>10}{'10 × nuts':>11}{'growth':>8}"
    )
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for name, text in DUTIES.items():
            file = Path(folder) / "duty.toml"
            file.write_text(text, encoding="utf-8")
            process, design = process_time("select", file), load_design(file)
            small, big = (least(partial(select, design, each)) for each in (usual, large))
            ratio, growth = process / check, big / small
            print(f"{name:16}{process:7.2f} s{ratio:11.1f}{small:8.2f} s{big:9.2f} s{growth:8.1f}")
            missed |= ratio > MOST_CHECKS or growth > MOST_GROWTH
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
