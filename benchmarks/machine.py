"""Compares a change of Position on the four-drive router with one on a single drive.

scripts/with-freecad 1.1 freecadcmd benchmarks/machine.py
"""

import runpy
import statistics
import time
from collections.abc import Callable
from itertools import count
from typing import Any

import FreeCAD

from BallScrewWorkbench import api
from BallScrewWorkbench.paths import EXAMPLES

ROUNDS = 15
_POSITIONS = count(20.5)  # none that a cache has seen


def move(drive: Any) -> Callable[[], None]:
    def work() -> None:
        drive.Position = next(_POSITIONS)
        drive.Document.recompute()

    return work


def main() -> None:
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
    FreeCAD.Console.PrintMessage("\n" + "\n".join(lines) + "\n")


main()
