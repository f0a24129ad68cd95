"""Times `check` and the panel's opening with the first release's catalogue and with today's.

Run: python3 benchmarks/catalogue_growth.py, and for the panel:
scripts/with-freecad 1.1 python3 benchmarks/catalogue_growth.py --panel
Exits with 1 if the target is missed. Times are processor times in fresh processes that take
turns, and the ratio is the median over the rounds.
"""

import runpy
import statistics
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT), str(ROOT / "benchmarks"), str(ROOT / "tests")]

MOST_GROWTH = 1.10
CATALOGUES = ("first", "whole")


def use_catalogue(which: str) -> None:
    """Before any part is looked up."""
    from BallScrewWorkbench.catalog import shipped

    if which == "first":
        files = [path for path in shipped.shipped_files() if not shipped.is_later_file(path)]
        shipped.shipped_files = lambda: files


def main(which: str, result: str) -> None:
    """Runs inside FreeCAD's GUI, and times the first New drive."""
    import FreeCADGui
    from helpers import gui_user as user

    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    user.settle()
    start = time.thread_time()  # the software renderer's threads would hide the difference
    use_catalogue(which)
    FreeCADGui.runCommand("BallScrew_NewDrive")
    spent = time.thread_time() - start
    assert FreeCADGui.Control.activeDialog()
    Path(result).write_text(str(spent))


def panel_time(which: str) -> float:
    from helpers.gui_process import run_in_gui

    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "time"
        status, log = run_in_gui(Path(__file__).resolve(), which, str(result))
        if status:
            sys.exit(log)
        return float(result.read_text())


def check_time(which: str) -> float:
    from processes import processor_time

    return processor_time(__file__, which, "check", ROOT / "examples" / "router-x.toml")


def compare(is_panel: bool) -> int:
    from BallScrewWorkbench.catalog.shipped import shipped_entries

    measure, count = (panel_time, 5) if is_panel else (check_time, 15)
    rounds = [[measure(which) for which in CATALOGUES] for _ in range(count)]
    first, whole = map(statistics.median, zip(*rounds, strict=True))
    growth = statistics.median(after / before for before, after in rounds)
    entries = shipped_entries()
    print(f"{sum(not entry.is_later for entry in entries)} parts: {first:.3f} s")
    print(f"{len(entries)} parts: {whole:.3f} s, which is {growth:.2f} times as long")
    return int(growth > MOST_GROWTH)


if __name__ == "__main__":
    if sys.argv[1:2] and sys.argv[1] in CATALOGUES:
        use_catalogue(sys.argv.pop(1))
        runpy.run_module("BallScrewWorkbench", run_name="__main__")
    sys.exit(compare("--panel" in sys.argv))
