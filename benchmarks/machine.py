"""Compares a change of Position on the four-drive router with one on a single drive.

scripts/with-freecad 1.1 python3 benchmarks/machine.py    # in FreeCAD's GUI
scripts/with-freecad 1.1 python3 benchmarks/machine.py --no-gui
"""

import runpy
import statistics
import sys
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

ROUNDS = 15
_POSITIONS = count(20.5)  # none that a cache has seen


def move(drive: Any) -> Callable[[], None]:
    def work() -> None:
        drive.Position = next(_POSITIONS)
        drive.Document.recompute()

    return work


def main() -> None:
    import FreeCAD

    from BallScrewWorkbench import api
    from BallScrewWorkbench.paths import EXAMPLES

    if FreeCAD.GuiUp:  # drawing in software would hide the work that is compared
        from helpers.gui_user import model_area

        model_area().setUpdatesEnabled(False)
    machine = runpy.run_path(str(EXAMPLES / "gantry_router.py"))
    design = api.design_of(machine["x"])
    alone, jointed = (api.create_drive(FreeCAD.newDocument(), design) for _ in range(2))
    api.add_to_assembly(jointed)
    cases = {
        "a single drive": move(alone),
        "a single drive in an Assembly": move(jointed),
        **{f"router, {machine[k].Label}": move(machine[k]) for k in ("y_left", "x", "z")},
        "router, FreeCAD's solver alone": machine["router"].solve,
    }
    times: dict[str, list[float]] = {name: [] for name in cases}
    for _ in range(ROUNDS):  # in turn, so that a change in the machine's speed meets all alike
        for name, work in cases.items():
            start = time.process_time()
            work()
            times[name].append(time.process_time() - start)
    medians = {name: statistics.median(each) for name, each in times.items()}
    single = medians["a single drive"]
    lines = [f"{name:32}{1000 * t:6.0f} ms{t / single:6.1f} ×" for name, t in medians.items()]
    print("\n" + "\n".join(lines), file=sys.__stderr__, flush=True)


if __name__ == "__main__" and "--no-gui" in sys.argv:
    main()
elif __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
    from helpers.gui_process import run_in_gui

    status, log = run_in_gui(Path(__file__).resolve(), timeout=900)
    print(log[log.find("a single drive") :])
    sys.exit(status)
