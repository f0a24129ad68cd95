"""Two screws under one gantry."""

import FreeCAD
import pytest
from helpers.assemblies import Rotation, Vector, at, box, needs_assembly, verdicts
from helpers.documents import assert_sound
from helpers.gantry import gantry, nut_x, push
from helpers.turning import travel_of_one_turn

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly import joints
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins
from BallScrewWorkbench.document.version_differences import is_suppressed

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")
TAKEN = {"Fixed": 6, "Revolute": 5, "Slider": 5, "Screw": 1, "Belt": 1, "Gears": 1}


def edit(obj, **values):
    for name, value in values.items():
        setattr(obj, name, value)
    obj.Document.recompute()
    assert_sound(obj.Document)


def assert_agreed(machine, verdict="pass"):
    """The tree first, since Check all would bring it up to date."""
    in_tree = {drive.Label: drive.Verdict for drive in machine.drives}
    assert in_tree == verdicts(machine.bed.Document) == dict.fromkeys(in_tree, verdict)


def freedoms(assembly):
    """By Grübler's count, which falls below the true number where a constraint is redundant."""
    active = [joint for joint in joints.joints_of(assembly) if not is_suppressed(joint)]
    bodies = {end for joint in active for end in joints.ends_of(joint)}
    moving = bodies - set(joints.grounds_of(assembly))
    return 6 * len(moving) - sum(TAKEN[joint.JointType] for joint in active)


@needs_assembly
@pytest.mark.parametrize("side", ["left", "right"])
def test_the_position_of_either_moves_both(document, side):
    machine = gantry(document)
    start, shafts = nut_x(machine.left), [stand_ins(d)["shaft"].Placement for d in machine.drives]
    edit(getattr(machine, side), Position=250)
    assert [drive.Position.Value for drive in machine.drives] == [250, 250]
    assert [nut_x(drive) for drive in machine.drives] == pytest.approx([start + 250] * 2)
    assert tuple(machine.beam.Placement.Base) == pytest.approx((210, -250, 45))
    for drive, before in zip(machine.drives, shafts, strict=True):
        assert stand_ins(drive)["shaft"].Placement.Base.isEqual(before.Base, 1e-6)
    assert_agreed(machine)


@needs_assembly
def test_the_solver_gets_one_freedom_and_one_ground(document):
    machine = gantry(document)
    assert freedoms(machine.assembly) == 1
    assert list(joints.grounds_of(machine.assembly)) == [machine.bed]
    for drive in machine.drives:
        api.add_to_assembly(drive, carried=[machine.beam])  # again, which adds nothing
    assert (freedoms(machine.assembly), machine.right.Twin) == (1, machine.left)
    assert_sound(document)


@needs_assembly
@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_pushing_the_gantry_turns_both_screws_and_sets_both_positions(document, hand, sense):
    machine = gantry(document, {"hand": hand})
    push(machine.assembly, machine.bed, machine.beam, 1.0)
    turns = [
        stand_ins(d)["shaft"].Placement.Rotation * d.Placement.Rotation.inverted()
        for d in machine.drives
    ]
    # A fifth of the 5 mm lead. A right-hand screw turns against the way that it pushes its nut.
    assert [turn.toEuler()[2] for turn in turns] == pytest.approx([-72, -72 * sense])
    push(machine.assembly, machine.bed, machine.beam, 2.0)
    document.recompute()
    assert_sound(document)
    assert [drive.Position.Value for drive in machine.drives] == pytest.approx([3, 3])
    assert machine.bed.Placement.isSame(at(-100, -300, -20), 1e-9)
    assert_agreed(machine)


@needs_assembly
def test_turning_the_twins_screw_moves_the_gantry(document):
    machine = gantry(document)
    edit(machine.left, Position=100)
    assert travel_of_one_turn(machine.right) == pytest.approx(-5)
    assert machine.left.Position.Value == pytest.approx(95)


@needs_assembly
def test_they_share_the_load_while_there_are_two(document):
    machine = gantry(document, jointed=False)
    edit(machine.left, Resistance=0)
    edit(machine.right, Resistance=0)
    whole = api.check(machine.left).values["max_axial_load"]
    for drive in machine.drives:
        machine.assembly = api.add_to_assembly(drive, carried=[machine.beam])
    assert [r.values["max_axial_load"] for r in api.check_all(document)] == pytest.approx(
        [whole / 2] * 2
    )
    assert [item.quantity for item in api.parts_list(document)] == [2] * 4
    api.link_moving_mass(machine.right, [machine.beam])
    assert [d.Mass.Value for d in machine.drives] == pytest.approx([0.08 * 0.5 * 0.02 * 7850] * 2)

    (joint,) = document.getObjectsByLabel("Beam on Right nut")
    document.removeObject(joint.Name)
    document.recompute()
    assert (machine.right.Twin, machine.left.Screws, machine.right.Screws) == (None, 1, 1)
    assert freedoms(machine.assembly) == 2
    edit(machine.right, Position=50)
    assert machine.left.Position == 0


@needs_assembly
@pytest.mark.parametrize("side", ["left", "right"])
def test_they_follow_each_others_size_in_one_undo_step(document, side):
    machine = gantry(document)
    document.openTransaction("Larger")
    larger = {"NutModel": "SFU2005-4", "DriveEnd": "BK15", "FarEnd": "BF15"}
    edit(getattr(machine, side), **larger, HousingModel="DSG20H", Stroke=500)
    document.commitTransaction()
    for drive in machine.drives:
        assert (drive.Nut.Designation, drive.Stroke.Value) == ("Generic SFU2005-4", 500)
        assert {api.check(drive)[name].verdict for name in ("alignment", "seating")} == {"pass"}
    assert machine.assembly.solve() == 0
    assert nut_x(machine.left) == pytest.approx(nut_x(machine.right))
    document.undo()
    document.recompute()
    assert [drive.Nut.Designation for drive in machine.drives] == ["Generic SFU1605-3"] * 2
    assert_agreed(machine)


@needs_assembly
def test_pairing_changes_no_part_and_another_lead_fails_until_one_is_edited(document):
    machine = gantry(document, {"nut": "SFU1610"})
    assert machine.right.OwnSettings == ["NutModel"]
    assert_agreed(machine, "fail")
    assert "differ in lead" in api.check(machine.left)["parts"].message
    edit(machine.right, NutModel="SFU1610")
    assert api.design_of(machine.left).nut.lead == 10
    assert_agreed(machine)


@needs_assembly
def test_screws_that_are_not_parallel_fail_both(document):
    machine = gantry(document)
    edit(machine.right, AttachedOffset=at(-200, rotation=Rotation(Vector(0, 1, 0), 0.1)))
    assert_agreed(machine, "fail")
    # 400 mm × sin 0.1°
    assert "diverge by 0.698 mm" in api.check(machine.left)["parts"].message
    edit(machine.right, AttachedOffset=at(-150))
    assert_agreed(machine)


@needs_assembly
def test_a_twin_with_its_motor_at_the_other_end_counts_backwards(document):
    machine = gantry(document, jointed=False)
    edit(machine.right, AttachedReversed=True, AttachedOffset=at(200), Position=400)
    for drive in machine.drives:
        machine.assembly = api.add_to_assembly(drive, carried=[machine.beam])
    edit(machine.left, Position=100)
    assert machine.right.Position.Value == 300
    push(machine.assembly, machine.bed, machine.beam, 2.0)
    document.recompute()
    assert machine.right.Position.Value == pytest.approx(298)
    assert_agreed(machine)


@needs_assembly
def test_a_joint_of_the_users_makes_twins_and_they_survive_saving(document, tmp_path):
    machine = gantry(document, jointed=False)
    assembly = api.add_to_assembly(machine.left, carried=[machine.beam])
    api.add_to_assembly(machine.right)
    api.add_fixed_joint(assembly, stand_ins(machine.right)["housing"], machine.beam)
    document.recompute()
    assert (machine.right.Twin, machine.left.Screws, freedoms(assembly)) == (machine.left, 2, 1)
    document.saveCopy(str(tmp_path / "gantry.FCStd"))
    reopened = FreeCAD.openDocument(str(tmp_path / "gantry.FCStd"))
    edit(reopened.Drive001, Position=120)
    assert reopened.Beam.Placement.Base.x == pytest.approx(80)
    assert freedoms(reopened.Assembly) == 1


@needs_assembly
def test_when_the_leader_goes_its_twin_carries_the_load_alone(document):
    from BallScrewWorkbench.document.assembly.drive_joints import disconnect

    machine = gantry(document)
    disconnect(machine.left)
    for obj in (*machine.left.Group, machine.left):
        document.removeObject(obj.Name)
    document.recompute()
    edit(machine.right, Position=60)
    assert (machine.right.Screws, freedoms(machine.assembly)) == (1, 1)
    assert machine.beam.Placement.Base.x == pytest.approx(20)


def test_without_joints_twin_can_be_set(document):
    machine = gantry(document, jointed=False)
    edit(machine.right, Twin=machine.left)
    edit(machine.right, Position=80, NutModel="SFU1610")
    assert (machine.left.Position.Value, machine.left.Screws, machine.right.Screws) == (80, 2, 2)
    assert machine.left.Nut.Placement.Base.isEqual(machine.right.Nut.Placement.Base, 1e-9)
    edit(machine.right, Twin=None)
    assert (machine.left.Screws, machine.right.Screws) == (1, 1)


@needs_assembly
def test_axes_may_be_added_in_any_order(document):
    machine = gantry(document, jointed=False)
    cross = api.create_drive(document, api.design_of(machine.left))
    api.attach(cross, (machine.beam, "Face6"))
    slide = box(document, "Slide", (60, 60, 10), (-30, -200, 110))
    assembly = api.add_to_assembly(cross, carried=[slide])
    assert list(joints.grounds_of(assembly)) == [machine.beam]
    for drive in machine.drives:
        api.add_to_assembly(drive, carried=[machine.beam])
    assert (list(joints.grounds_of(assembly)), freedoms(assembly)) == ([machine.bed], 2)
    machine.left.Position = 100
    edit(cross, Position=50)
    assert tuple(slide.Placement.Base) == pytest.approx((70, -150, 110))


@needs_assembly
def test_the_nut_cannot_carry_what_holds_the_drive(document):
    machine = gantry(document, jointed=False)
    with pytest.raises(api.InputError, match="Bed holds Left"):
        api.add_to_assembly(machine.left, carried=[machine.bed])
    assembly = api.create_assembly(document, [machine.beam])
    api.add_ground(assembly, machine.beam)
    before = len(document.Objects)
    with pytest.raises(api.InputError, match="Beam is grounded"):
        api.add_to_assembly(machine.left, carried=[machine.beam])
    assert len(document.Objects) == before


@needs_assembly
def test_two_drives_that_stand_on_nothing_become_twins_too(document):
    machine = gantry(document, jointed=False)
    for drive in machine.drives:
        api.attach(drive)
        assembly = api.add_to_assembly(drive, carried=[machine.beam])
    assert (machine.right.Twin, freedoms(assembly)) == (machine.left, 1)
    edit(machine.right, Position=100)
    assert tuple(machine.beam.Placement.Base) == pytest.approx((60, -250, 45))


@needs_assembly
def test_a_drive_that_was_grounded_on_its_own_can_be_put_on_a_gantry(document):
    machine = gantry(document)
    cross = api.create_drive(document, api.design_of(machine.left))
    api.add_to_assembly(cross)
    api.add_to_assembly(machine.left, carried=[cross])
    assert (list(joints.grounds_of(machine.assembly)), freedoms(machine.assembly)) == (
        [machine.bed],
        2,
    )
    assert document.getObject("Anchor") is None
    start = nut_x(cross)
    edit(machine.left, Position=30)
    assert nut_x(cross) == pytest.approx(start + 30)
