"""A drive train on the user's bed, and riding on another axis."""

import FreeCAD
import pytest
from helpers.assemblies import needs_assembly
from helpers.documents import assert_sound, placed_shape
from helpers.trains import JAW, MOUNTED, STEPPER, axis
from pytest import approx

from BallScrewWorkbench import api
from BallScrewWorkbench.document import gui_hooks

LEFT, RIGHT, TOP = "Face1", "Face2", "Face6"


def block(document, size, corner, name="Bed"):
    box = document.addObject("Part::Box", name)
    box.Length, box.Width, box.Height = size
    box.Placement.Base = corner
    document.recompute()
    return box


def on_bed(document, design):
    bed, drive = block(document, (500, 200, 30), (0, -100, -30)), api.create_drive(document, design)
    api.attach(drive, (bed, LEFT), (bed, RIGHT), (bed, TOP))
    document.recompute()
    return bed, drive


def centres(sketch):
    points = (sketch.Placement.multVec(circle.Center) for circle in sketch.Geometry)
    return sorted(tuple(round(each, 6) for each in point) for point in points)


@pytest.mark.parametrize(
    "design",
    [MOUNTED[name] for name in ("end plate", "bracket", "bought bracket")],
)
def test_an_attached_mount_hangs_over_the_end_of_the_bed(document, design):
    bed, drive = on_bed(document, design())
    mount = placed_shape(drive.MotorMount)
    assert mount.distToShape(bed.Shape)[0] < 1e-6 and mount.common(bed.Shape).Volume < 1e-6
    assert (drive.Verdict, api.check_clearance(drive).verdict) == ("pass", "pass")


def test_the_bed_is_drilled_for_an_end_plate_and_follows_it(document):
    bed, drive = on_bed(document, axis(STEPPER | JAW | {"mount": "plate"}))
    sketch = api.create_hole_sketch(drive.MotorMount, bed)
    assert (centres(sketch), sketch.Bolt) == ([(0, -20, -10), (0, 20, -10)], "2 × M6")
    drive.MountHoleSpacing = 60
    document.recompute()
    assert centres(sketch) == [(0, -30, -10), (0, 30, -10)]
    assert_sound(document)


def test_one_sketch_has_the_holes_of_supports_and_bracket(document):
    bed, _ = on_bed(document, axis(STEPPER | JAW | {"mount": "bracket"}))
    (sketch,) = api.create_plate_sketches(bed)
    assert (len(sketch.Geometry), sketch.LeftOut) == (4 + 2 + 4, [])


def test_a_motor_without_a_mount_gives_its_holes_to_the_users_plate(document):
    drive = api.create_drive(document, axis(STEPPER | JAW))
    face = drive.Motor.getGlobalPlacement().Base
    wall = block(document, (8, 100, 100), (face.x, -50, -25), "Wall")
    sketch = api.create_hole_sketch(drive.Motor, wall)
    holes = [(y, round(z - 25, 6)) for _, y, z in centres(sketch)]
    assert holes == [(y, z) for y in (-23.57, 23.57) for z in (-23.57, 23.57)]
    assert "needs a bore" in " ".join(api.check(drive).assumptions)


def test_a_motor_that_is_in_the_way_of_something_is_found(document):
    drive = api.create_drive(document, axis(STEPPER | JAW))
    block(document, (20, 200, 200), (-140, -100, -100), "Guard")
    (hit,) = api.check_clearance(drive).hits
    assert (hit.role, hit.message) == ("motor", "Motor overlaps Guard.")


def test_a_riding_motor_is_swept_and_weighed(document):
    """The maker gives 0.42 kg for this motor."""
    carrier, rider = (api.create_drive(document, axis({})) for _ in range(2))
    rider.Placement.Base += FreeCAD.Vector(0, 200, 0)
    api.link_moving_mass(carrier, [rider])
    bare = carrier.Mass.Value
    rider.MotorModel = "LDO-57STH41-2804MAC"
    document.recompute()
    assert carrier.Mass.Value - bare == approx(0.42)
    rider.MotorMass = 1.5
    document.recompute()
    assert carrier.Mass.Value - bare == approx(1.5)
    block(document, (10, 10, 10), (-40, 222, 20), "Post")
    hits = api.check_clearance(carrier).hits
    assert any("Motor" in hit.part and hit.obstacle.name == "Post" for hit in hits)


def test_a_riding_motor_of_unknown_size_is_not_left_out(document):
    carrier = api.create_drive(document, axis({}))
    rider = api.create_drive(document, axis({"model": "SGM7J-01A"}))
    with pytest.raises(api.InputError, match="MotorMass"):
        api.link_moving_mass(carrier, [rider])


@needs_assembly
def test_a_jointed_drive_takes_its_train_along(document):
    bed, drive = on_bed(document, axis(STEPPER | JAW | {"mount": "plate"}))
    table = block(document, (60, 60, 10), (100, -30, 60), "Table")
    assembly = api.create_assembly(document, [bed, table])
    api.add_ground(assembly, bed)
    api.add_to_assembly(drive, assembly, carried=[table])
    before = drive.Motor.getGlobalPlacement()
    drive.Position = 101
    document.recompute()
    assert drive.Motor.getGlobalPlacement().isSame(before, 1e-6) and drive.Motor.Visibility
    assert table.Placement.Base.x == approx(201)
    assert api.check(drive)["coupling_misalignment"].verdict == drive.Verdict == "pass"


@pytest.mark.parametrize(
    ("thickness", "fault"), [(17, ""), (12, "break out of Bed"), (5, "miss Bed")]
)
def test_a_bed_that_is_too_thin_for_an_end_plate_is_found(document, thickness, fault):
    """The Ø6.6 holes lie 10 mm below its top."""
    bed, drive = on_bed(document, axis(STEPPER | JAW | {"mount": "plate"}))
    bed.Height = thickness
    document.recompute()
    found = api.check(drive)
    assert "at least 17 mm thick" in " ".join(found.assumptions)
    assert found.verdict == ("fail" if fault else "pass") and fault in found["parts"].message
    if thickness == 12:
        assert "break out" in api.create_hole_sketch(drive.MotorMount, bed).Notes[0]


def test_a_mount_that_moves_an_attached_drive_says_so(document, monkeypatch):
    """The BK12's lid ends 30 mm from the shoulder, and the plate's inner face lies at 80 mm."""
    warnings = []
    monkeypatch.setattr(gui_hooks, "warn", warnings.append)
    _, drive = on_bed(document, axis(STEPPER | JAW))
    drive.SupplyVoltage = 36
    document.recompute()
    assert warnings == []
    drive.MountType = "plate"
    document.recompute()
    assert len(warnings) == 1 and "has moved 50 mm" in warnings[0]
