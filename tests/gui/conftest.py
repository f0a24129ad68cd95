"""Runs this folder's tests inside the real FreeCAD GUI, which `helpers.relaunch` starts once.

Tests import FreeCAD and FreeCADGui as a macro does, and work the widgets through
`helpers.gui_user`. Each fails if it leaves a traceback in the report view.
"""

import faulthandler
import os
import sys
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parents[1]
SECONDS_FOR_A_TEST = 120


@pytest.fixture(scope="session", autouse=True)
def workbench():
    import FreeCAD
    import FreeCADGui
    from helpers import gui_user

    from BallScrewWorkbench.gui.panels import editing

    running = ".".join(FreeCAD.Version()[:2])
    assert running == os.environ.get("BALLSCREW_EXPECT_FREECAD", running)
    gui_user.arrange_window()
    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    # Drawing the 3D view in software would take most of the run. A screenshot turns it on.
    gui_user.model_area().setUpdatesEnabled(False)
    editing.PAUSE_MILLISECONDS = 20
    gui_user.settle()
    assert "Traceback" not in gui_user.report_view().toPlainText()


@pytest.fixture(autouse=True)
def clean_session(workbench, request):
    from helpers import gui_user

    gui_user.report_view().clear()
    seconds = getattr(request.module, "SECONDS_FOR_A_TEST", SECONDS_FOR_A_TEST)
    faulthandler.dump_traceback_later(seconds, exit=True, file=sys.__stderr__)
    yield
    gui_user.close_everything()
    faulthandler.cancel_dump_traceback_later()
    reported = gui_user.report_view().toPlainText()
    if gui_user.TRACEBACK.search(reported):
        pytest.fail(f"The report view shows:\n{reported}", pytrace=False)


@pytest.fixture
def document():
    import FreeCAD

    return FreeCAD.newDocument("Test")


@pytest.fixture
def drive(document):
    """The router example, with an empty undo stack."""
    from BallScrewWorkbench import api

    created = api.create_drive(document, api.load_design(TESTS.parent / "examples/router-x.toml"))
    document.clearUndos()
    return created
