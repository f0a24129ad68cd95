"""With a GUI, a change of Position alone skips the recompute. It must end as the recompute does."""

import runpy

import pytest
from helpers import gui_user as user
from helpers.assemblies import HAS_ASSEMBLY, TOP, box, sfu, verdicts
from helpers.documents import PROJECT, assert_sound
from helpers.gantry import gantry

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly import joints

pytestmark = pytest.mark.skipif(not HAS_ASSEMBLY, reason="0.20 has no Assembly workbench")


def places(document):
    placed = (obj for obj in document.Objects if hasattr(obj, "Placement"))
    return [number for obj in placed for number in obj.Placement.toMatrix().A]


def move(drive, position):
    """Gives the number of objects that FreeCAD recomputed."""
    drive.Position = position
    count = drive.Document.recompute()
    assert_sound(drive.Document)
    return count


def test_the_router_ends_as_a_full_recompute_leaves_it():
    made = runpy.run_path(str(PROJECT / "examples" / "gantry_router.py"))
    document = made["document"]
    assert [move(made[name], 31.5) for name in ("y_right", "x", "z")] == [0, 0, 0]
    assert tuple(document.Spindle.Placement.Base) == pytest.approx((116.5, -93.5, 268.5))
    drives = [made[name] for name in ("y_left", "y_right", "x", "z")]
    before = places(document), [drive.Findings for drive in drives]
    for obj in document.Objects:
        obj.touch()
    document.recompute()
    assert places(document) == pytest.approx(before[0], abs=1e-6)
    assert [drive.Findings for drive in drives] == before[1]


def test_it_is_one_undo_step(document):
    machine = gantry(document)
    before = places(document)
    document.openTransaction("Move")
    assert move(machine.left, 120) == 0
    document.commitTransaction()
    document.undo()
    document.recompute()
    user.settle()
    assert places(document) == pytest.approx(before, abs=1e-6)


def test_a_position_beyond_the_stroke_is_checked_and_so_is_the_way_back(document):
    machine = gantry(document)
    for position, verdict in ((machine.left.Stroke.Value + 40, "fail"), (10, "pass")):
        move(machine.left, position)
        assert [drive.Verdict for drive in machine.drives] == [verdict] * 2
        assert set(verdicts(document).values()) == {verdict}


def test_another_edit_in_the_same_step_is_checked(document):
    machine = gantry(document)
    machine.left.Mass = 9000
    move(machine.left, 50)
    assert machine.right.Verdict == "fail"


def test_what_follows_the_axis_without_a_joint_still_follows(document):
    machine = gantry(document)
    flag = box(document, "Flag", (5, 5, 5))
    flag.setExpression("Placement.Base.x", "Beam.Placement.Base.x")
    rider = api.create_drive(document, sfu())
    api.attach(rider, (machine.beam, TOP))
    start = rider.Placement.Base.x
    move(machine.left, 70)
    assert (flag.Placement.Base.x, rider.Placement.Base.x) == pytest.approx((30, start + 70))
    document.removeObject(flag.Name)
    document.recompute()
    move(machine.left, 90)
    assert rider.Placement.Base.x == pytest.approx(start + 90)


def test_a_joint_of_the_users_that_moves_is_left_to_the_solver(document):
    machine = gantry(document)
    lid = box(document, "Lid", (5, 5, 5))
    machine.assembly.addObject(lid)
    hinge = joints.add_joint(machine.assembly, "Revolute", machine.beam, lid, "Hinge")
    hinge.removeProperty(joints.PURPOSE)
    document.recompute()
    assert move(machine.left, 20) > 0
    assert lid.Placement.Base.x == pytest.approx(20)
