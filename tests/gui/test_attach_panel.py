import FreeCADGui
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user
from helpers.assemblies import LEFT, RIGHT, TOP, box

from BallScrewWorkbench.document.hole_sketch import create_hole_sketch
from BallScrewWorkbench.gui.panels.attach_panel import show_attach_panel


@pytest.fixture
def bed(document, drive):
    made = box(document, "Bed", (900, 200, 30), (-100, -100, -30))
    document.recompute()
    document.clearUndos()
    return made


def attach(drive, bed=None, *faces):
    show_attach_panel(drive, [(bed, face) for face in faces])
    user.settle()


def test_flip_and_offset_are_previewed_in_one_undo_step_and_open_again(document, drive, bed):
    attach(drive, bed, TOP)
    start = drive.Placement.Base
    assert user.find("attach.state").text() == "Incline 0°, stroke 600 mm"
    panel.enter(attach_along="25", attach_up="10")
    assert tuple(drive.Placement.Base - start) == pytest.approx((25, 0, 10))
    user.press_task_button("Ok")
    assert document.UndoNames == ["Attach drive"]
    attach(drive)
    assert panel.shown("attach.along") == "25 mm"
    user.click(user.find("attach.flip"))
    panel.pause()
    # As far from the bed's other end, which is at 800.
    assert 800 - drive.Placement.Base.x == pytest.approx(start.x + 25 + 100)
    user.press_task_button("Ok")
    assert (drive.AttachedReversed, document.UndoCount) == (True, 2)


def test_cancel_leaves_no_trace(document, drive, bed):
    before = panel.state(document)
    attach(drive, bed, RIGHT, LEFT, TOP)
    assert drive.Stroke.Value != 600
    panel.enter(attach_turn="90")
    panel.choose("gravity", "−Y")
    user.press_task_button("Cancel")
    assert panel.state(document) == before
    assert "ReadOnly" not in drive.getPropertyStatus("Stroke") + drive.getPropertyStatus(
        "Placement"
    )
    assert (document.UndoNames, document.RedoNames) == ([], [])


def test_cancel_takes_back_the_holes_that_followed_the_preview(document, drive, bed):
    sketch = create_hole_sketch((drive.DriveSupport, ""), (bed, TOP))
    before = str(sketch.Shape.BoundBox)
    panel.edit(drive)
    panel.pick_part("SFU1605")
    assert str(sketch.Shape.BoundBox) != before
    user.press_task_button("Cancel")
    assert str(sketch.Shape.BoundBox) == before


def test_a_new_incline_is_told_until_gravity_is_set_right(document, drive):
    wall = box(document, "Wall", (30, 200, 900), (0, 0, 0))
    document.recompute()
    attach(drive, wall, RIGHT)
    assert "from 0° to 90°" in user.find("attach.notice").text()
    user.click(user.find("attach.flip"))
    panel.pause()
    assert "from 0° to -90°" in user.find("attach.notice").text()
    panel.choose("gravity", "−Y")
    assert not user.find("attach.notice").isVisible()
    assert user.find("attach.state").text().startswith("Incline 0°")


def test_what_is_impossible_is_explained_in_the_panel(document, drive, bed):
    attach(drive, bed, TOP)
    panel.enter(attach_along="far")
    assert panel.verdict_text().startswith("Offset along: ")
    user.press_task_button("Cancel")
    attach(drive, bed, TOP, "Face5")
    assert "30 mm apart" in panel.verdict_text()
    user.press_task_button("Ok")
    assert FreeCADGui.Control.activeDialog()
    user.press_task_button("Cancel")
    assert (drive.AttachedTo, document.UndoCount) == ([], 0)
