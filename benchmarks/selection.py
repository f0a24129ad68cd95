"""Times `ballscrew select` against `ballscrew check`, and at ten times the catalogue.

Run: python3 benchmarks/selection.py. Exits with 1 if a target is missed.
Times are processor times. Each selection takes turns with a check, and the ratio is the median.
--quick leaves out the tenfold catalogue, and makes three runs instead of five.
"""

import os
import statistics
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

from processes import processor_time  # noqa: E402

from BallScrewWorkbench.catalog.library import Catalog, load_catalog  # noqa: E402
from BallScrewWorkbench.checks.run import run_checks  # noqa: E402
from BallScrewWorkbench.design.files.reading import load_design  # noqa: E402
from BallScrewWorkbench.design.layout.installing import install  # noqa: E402
from BallScrewWorkbench.selection.selector import select  # noqa: E402

ROUTER = ROOT / "examples" / "router-x.toml"
MOST_CHECKS = 3  # one selection, in check processes
MOST_CHECKS_FOR_ALL = 10  # on the first duty
MOST_CHECKS_FOR_TRAIN = 6  # with --drive-train
MOST_GROWTH = 12  # at ten times the catalogue
RUNS = 3 if "--quick" in sys.argv else 5
DUTY = "format = 1\n[screw]\nstroke = {}\n[motion]\nmass = {}\nspeed = {}\nforce = {}\n"
DUTIES = {
    "table": DUTY.format(600, 80, '"10 m/min"', 0),
    "router": DUTY.format(600, 60, 167, 150),
    "long and fast": DUTY.format(1500, 60, 1000, 150),
    "press": DUTY.format(2500, 60, 10, 30_000) + "[checks]\nlife_hours = 500\n",
    "stiff": DUTY.format(600, 60, 167, 150) + "[checks]\nmin_stiffness = 200\n",
    "nothing passes": DUTY.format(6000, 60, 3000, 150),
    "rotating nut": DUTY.format('2500\nrotating = "nut"', 60, 500, 150),
}
TRAIN_DUTIES = {"tutorial": DUTY.format(700, 30, '"5 m/min"', 0), **DUTIES}


def least(work: Callable[[], object]) -> float:
    def once() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return min(once() for _ in range(RUNS))


def in_checks(*arguments: object) -> tuple[float, float]:
    """The time of a command, in seconds and in check processes."""
    run = partial(processor_time, "-m", "BallScrewWorkbench")
    rounds = [(run("check", ROUTER), run(*arguments)) for _ in range(RUNS)]
    ratio = statistics.median(other / check for check, other in rounds)
    return statistics.median(other for _, other in rounds), ratio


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
    print(f"{len(catalog.nuts)} nuts; all checks of one drive {1000 * recompute_time():.1f} ms")
    sizes = [] if "--quick" in sys.argv else [enlarged(catalog, 1), enlarged(catalog, 10)]
    print(f"{'Duty':16}{'process':>9}{'in checks':>11}{'select()':>11}{'10 × nuts':>11}")
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "duty.toml"
        for name, text in DUTIES.items():
            file.write_text(text, encoding="utf-8")
            process, ratio = in_checks("select", file)
            times = [least(partial(select, load_design(file), each)) for each in sizes]
            print(f"{name:16}{process:7.2f} s{ratio:11.1f}", *(f"{t:8.2f} s" for t in times))
            missed |= ratio > MOST_CHECKS or bool(times and times[1] / times[0] > MOST_GROWTH)
        file.write_text(DUTIES["table"], encoding="utf-8")
        process, ratio = in_checks("select", file, "--all")
        print(f"{'table, --all':16}{process:7.2f} s{ratio:11.1f}")
        missed |= ratio > MOST_CHECKS_FOR_ALL
        print("With --drive-train")
        for name, text in TRAIN_DUTIES.items():
            file.write_text(text, encoding="utf-8")
            process, ratio = in_checks("select", file, "--drive-train")
            print(f"{name:16}{process:7.2f} s{ratio:11.1f}")
            missed |= ratio > MOST_CHECKS_FOR_TRAIN
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
