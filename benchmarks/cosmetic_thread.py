"""A cosmetic thread beside a plain one, on a drive with a 16 × 5 × 1500 mm screw.

    scripts/with-freecad 1.1 python3 benchmarks/cosmetic_thread.py

Each thread has a document of its own in one GUI, and they take turns, so that the machine's load
falls on both alike. Exits with 1 if a target is missed.
"""

import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

sys.path.append(str(Path(__file__).resolve().parent / "thread_cases"))

from view import DESIGN, frame_drawer

MOST = 1.3  # times what a plain thread takes
ROUNDS = 21
THREADS = ("plain", "cosmetic")
LENGTH = 1500


class Case:
    """A drive in its own view. Each step takes the round's number, and so meets no cache."""

    def __init__(self, thread: str) -> None:
        import FreeCAD

        from BallScrewWorkbench import api
        from BallScrewWorkbench.design.files.reading import design_from_dict

        screw = {"nut": "SFU1605", "thread_length": LENGTH, "thread": thread}
        self.document = FreeCAD.newDocument(thread)
        self.drive = api.create_drive(self.document, design_from_dict(DESIGN | {"screw": screw}))
        self.draw = frame_drawer()
        # The two would share a solid of the same length.
        self._stroke = self.drive.Stroke.Value + 0.3 * THREADS.index(thread)

    def edit_stroke(self, number: int) -> None:
        self.drive.Stroke = self._stroke + number
        self.document.recompute()
        self.draw()

    def edit_position(self, number: int) -> None:
        self.drive.Position = 1.7 * number
        self.document.recompute()
        self.draw()

    def cut(self, number: int) -> None:
        import FreeCAD
        import Part

        flat = Part.makeBox(20, 20, LENGTH - 100, FreeCAD.Vector(6, -10, 40 + number))
        shaft = self._upright_shaft()
        assert 0 < shaft.cut(flat).Volume < shaft.Volume

    def project(self, number: int) -> None:
        """The hidden-line removal that a TechDraw view runs."""
        import FreeCAD
        import TechDraw

        visible, *_ = TechDraw.projectEx(self._upright_shaft(), FreeCAD.Vector(1, number / 50, 0))
        assert visible.Edges

    def _upright_shaft(self) -> Any:
        import FreeCAD

        shape = self.drive.Shaft.Shape.copy()
        shape.Placement = FreeCAD.Placement()
        return shape


STEPS: dict[str, Callable[[Case, int], None]] = {
    "Stroke edit to redrawn view": Case.edit_stroke,
    "Position edit to redrawn view": Case.edit_position,
    "Boolean cut along the thread": Case.cut,
    "TechDraw projection": Case.project,
}


def main() -> int:
    import FreeCADGui
    from helpers import gui_user

    gui_user.arrange_window()
    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    cases = [Case(thread) for thread in THREADS]
    is_met = True
    lines = [f"{'Processor time, ms':32}{'plain':>9}{'cosmetic':>9}{'ratio':>7}{'by wall':>9}"]
    for name, step in STEPS.items():
        times: dict[Case, list[tuple[float, float]]] = {case: [] for case in cases}
        for number in range(1, ROUNDS + 1):
            for case in cases[:: 1 if number % 2 else -1]:
                case.draw()  # brings its view to the front
                gui_user.settle()
                cpu, wall = time.process_time(), time.perf_counter()
                step(case, number)
                times[case].append((time.process_time() - cpu, time.perf_counter() - wall))
        (plain, plain_wall), (cosmetic, cosmetic_wall) = (
            map(statistics.median, zip(*times[case], strict=True)) for case in cases
        )
        ratio = cosmetic / plain
        is_met &= ratio <= MOST
        lines.append(
            f"{name:32}{1000 * plain:9.1f}{1000 * cosmetic:9.1f}{ratio:7.2f}"
            f"{cosmetic_wall / plain_wall:9.2f}  at most {MOST}: "
            f"{'met' if ratio <= MOST else 'MISSED'}"
        )
    print("\n".join(lines), file=sys.__stderr__)
    return 0 if is_met else 1


if __name__ == "__main__":
    from helpers.gui_process import run_in_gui

    status, log = run_in_gui(Path(__file__).resolve(), timeout=900)
    print(log)
    sys.exit(status)
