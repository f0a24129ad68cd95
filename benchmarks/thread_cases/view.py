"""From an edit to the redrawn view, in FreeCAD's GUI: view.py FOLDER ours|swept|warehouse

Ours is a whole drive with its checks. The references are the bare rod.
"""

import itertools
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

sys.path.append(str(Path(__file__).resolve().parent))

from measuring import LENGTH, Figures

DESIGN = {
    "screw": {"nut": "SFU1605", "thread_length": LENGTH, "thread": "helical"},
    "supports": {"drive_end": "BK12", "far_end": "BF12"},
    "motion": {"mass": 20, "speed": 100, "ramp_time": 0.1},
}


def prepared_edit(document: Any, folder: Path, case: str) -> Callable[[], None]:
    import Part
    from solids import swept_rod

    from BallScrewWorkbench import api
    from BallScrewWorkbench.design.files.reading import design_from_dict

    if case == "ours":
        drive = api.create_drive(document, design_from_dict(DESIGN))
        strokes = itertools.count(drive.Stroke.Value + 0.7, 0.7)
        return lambda: setattr(drive, "Stroke", next(strokes))
    rod = document.addObject("Part::Feature", "Rod")
    rod.Shape = Part.makeCylinder(8, LENGTH)
    if case == "swept":
        return lambda: setattr(rod, "Shape", swept_rod(LENGTH))
    built = Part.read(str(folder / "warehouse.brep"))
    return lambda: setattr(rod, "Shape", built)


def frame_drawer() -> Callable[[], None]:
    """Fits the active document into its view, and gives a function that draws that view."""
    import FreeCADGui
    from helpers import gui_user

    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewIsometric()
    view.fitAll()
    gui_user.settle(0.5)
    window = gui_user.model_area().activeSubWindow()
    widgets = window.findChildren(gui_user.QtWidgets.QWidget)
    canvas = next(widget for widget in widgets if widget.inherits("QOpenGLWidget"))

    class FrameCounter(gui_user.QtCore.QObject):
        frames = 0

        def eventFilter(self, watched: Any, event: Any) -> bool:
            self.frames += event.type() == gui_user.QtCore.QEvent.Type.Paint
            return False

    counter = FrameCounter()
    canvas.installEventFilter(counter)

    def draw() -> None:
        """Until one more frame stands. Idling longer would time a second, identical one."""
        gui_user.model_area().setActiveSubWindow(window)
        drawn = counter.frames
        canvas.update()  # Qt may put off a `repaint` that follows another closely
        while counter.frames == drawn:
            gui_user.Application.processEvents()

    return draw


def main(folder: str, case: str) -> None:
    import FreeCAD
    import FreeCADGui
    from helpers import gui_user

    gui_user.arrange_window()
    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    document = FreeCAD.newDocument()
    edit = prepared_edit(document, Path(folder), case)
    document.recompute()
    draw = frame_drawer()

    def edit_and_draw() -> None:
        edit()
        document.recompute()
        draw()

    figures = Figures()
    figures.time("view", edit_and_draw, runs=9 if case == "ours" else 1)
    figures.time("one frame", draw, runs=5)
    figures.save(Path(folder))


if __name__ == "__main__":
    from helpers.gui_process import run_in_gui

    status, log = run_in_gui(Path(__file__).resolve(), *sys.argv[1:], timeout=900)
    sys.exit(log if status else 0)
