"""Gravity as a setting of the document."""

import FreeCAD
import pytest
from helpers.assemblies import TOP, Vector, box, link, sfu
from helpers.documents import assert_sound

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import attach

Y_UP = (0, -1, 0)
# 15 kg, lifted and accelerated to 50 mm/s in 0.1 s.
LIFTING = 15 * (9.807 + 0.5)


def lift(document, incline=90):
    motion = {"mass": 15, "speed": 50, "ramp_time": 0.1, "friction": 0, "force": 0}
    motion |= {"resistance": 0, "cycles_per_minute": None}
    return api.create_drive(document, sfu(screw={"stroke": 200, "incline": incline}, motion=motion))


def test_attaching_says_that_it_levels_an_axis_and_gravity_puts_that_right(document):
    column, drive = box(document, "Column", (100, 500, 40)), lift(document)
    assert "from 90° to 0°" in attach(drive, (column, TOP))
    assert drive.MaxAxialLoad.getValueAs("N").Value == pytest.approx(15 * 0.5)
    api.set_gravity(document, Y_UP)
    assert drive.Incline.Value == 90
    assert api.check(drive).values["max_axial_load"] == pytest.approx(LIFTING, rel=1e-3)
    assert attach(drive, (column, TOP)) == ""
    assert_sound(document)


@pytest.mark.parametrize("gravity", [Y_UP, (9.81, 0, 0), (0, 0, 1), (1, -2, 2)])
@pytest.mark.parametrize("incline", [0, 30, 90, -90])
def test_a_new_drive_has_its_designs_incline_whichever_way_is_up(document, gravity, incline):
    api.set_gravity(document, gravity)
    drive = lift(document, incline)
    axis = drive.Placement.Rotation.multVec(Vector(0, 0, 1))
    assert axis.getAngle(Vector(*gravity)) * 57.29578 == pytest.approx(90 + incline, abs=1e-4)
    assert api.design_of(drive).screw.incline == pytest.approx(incline)


def test_it_is_undone_stored_edited_and_deleted_like_any_object(document, tmp_path):
    drive = lift(document)
    api.set_gravity(document, Y_UP)
    document.saveCopy(str(tmp_path / "y-up.FCStd"))
    document.undo()
    assert api.check(drive).installation.incline == 90
    reopened = FreeCAD.openDocument(str(tmp_path / "y-up.FCStd"))
    assert api.check(reopened.Drive).installation.incline == 0
    reopened.Gravity.Direction = (0, 0, 5)
    reopened.recompute()
    assert reopened.Drive.Incline.Value == -90
    reopened.removeObject("Gravity")
    reopened.recompute()
    assert reopened.Drive.Incline.Value == 90


def test_a_linked_drive_hangs_in_the_gravity_of_the_document_that_shows_it(document, tmp_path):
    drive = lift(document)
    document.saveAs(str(tmp_path / "drive.FCStd"))
    machine = FreeCAD.newDocument("Machine")
    machine.saveAs(str(tmp_path / "machine.FCStd"))
    shown = link(machine, drive, "Shown", drive.Placement)
    api.set_gravity(machine, Y_UP)
    assert [report.installation.incline for report in api.check_all(machine)] == [0]
    assert (api.design_of(shown).screw.incline, drive.Incline.Value) == (0, 90)


@pytest.mark.parametrize("direction", [(0, 0, 0), (0, -1), "-Y", None, (0, float("nan"), 1)])
def test_what_is_not_a_direction_is_refused(document, direction):
    with pytest.raises(api.InputError, match="three numbers"):
        api.set_gravity(document, direction)
    assert document.Objects == []


def test_a_direction_of_zero_in_the_property_editor_withdraws_the_verdicts(document):
    drive = lift(document)
    api.set_gravity(document, Y_UP)
    document.Gravity.Direction = (0, 0, 0)
    document.recompute()
    assert drive.Verdict == "error"
    assert "three numbers" in drive.Findings[0]
