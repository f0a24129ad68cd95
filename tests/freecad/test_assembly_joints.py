"""A drive in FreeCAD's Assembly workbench, moved by the real solver."""

import FreeCAD
import pytest
from helpers.assemblies import (
    HAS_ASSEMBLY,
    LEVEL,
    Rotation,
    Vector,
    at,
    box,
    link,
    needs_assembly,
    places,
    sfu,
    single_parts,
    verdicts,
)
from helpers.documents import assert_sound, in_fresh_freecad, router
from helpers.jointed_machine import suppress
from helpers.turning import station, travel_of_one_turn

from BallScrewWorkbench import api
from BallScrewWorkbench.document import gui_hooks
from BallScrewWorkbench.document.assembly import drive_joints, joints
from BallScrewWorkbench.document.assembly.clearance import check_clearance
from BallScrewWorkbench.document.assembly.placing import add_to_assembly
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins
from BallScrewWorkbench.document.discovery.installations import locate
from BallScrewWorkbench.document.discovery.survey import survey
from BallScrewWorkbench.document.hole_sketch import create_hole_sketch

# From PySide2 and pivy, which the Assembly workbench imports.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")


def without_anchor(assembly):
    """Its joints, less the one by which FreeCAD 1.0 holds the frame."""
    anchor = assembly.Document.getObject("Anchor")
    return [joint for joint in joints.joints_of(assembly) if anchor not in joints.ends_of(joint)]


def new_assembly(document):
    assembly = document.addObject("Assembly::AssemblyObject", "Machine")
    assembly.Type = "Assembly"
    return assembly


@pytest.mark.skipif(HAS_ASSEMBLY, reason="concerns 0.20")
def test_before_1_0_it_says_what_it_needs(document):
    with pytest.raises(api.InputError, match=r"FreeCAD 1\.0"):
        add_to_assembly(api.create_drive(document, router()))


# A right-hand screw advances along its turn's axis, so it pushes a held nut the other way.
@needs_assembly
@pytest.mark.parametrize("toward", ["drive_end", "far_end"])
@pytest.mark.parametrize(("hand", "travel"), [("right", -5), ("left", 5)])
def test_one_turn_of_the_shaft_moves_the_nut_by_one_lead(document, hand, travel, toward):
    drive = api.create_drive(
        document, sfu(screw={"hand": hand, "position": 100, "flange_toward": toward})
    )
    before = api.check(drive)
    add_to_assembly(drive)
    assert_sound(document)
    assert api.check(drive).values == pytest.approx(before.values)
    assert travel_of_one_turn(drive) == pytest.approx(travel)
    assert station(drive, "housing") == pytest.approx(station(drive))
    (after,) = api.check_all(document)
    assert after.verdict == before.verdict
    assert after.installation.nut_station == pytest.approx(before.installation.nut_station + travel)
    assert len(survey(document).parts) == 5
    assert locate(document, after.name, "nut").shown_by is stand_ins(drive)["nut"]


@needs_assembly
@pytest.mark.parametrize(("hand", "travel"), [("right", 5), ("left", -5)])
def test_a_rotating_nut_screws_itself_along(document, hand, travel):
    drive = api.create_drive(document, router(screw={"hand": hand, "position": 100}))
    add_to_assembly(drive)
    drive.Rotating = "Nut"
    document.recompute()
    assert "Add to assembly again" in drive.Findings[0]
    add_to_assembly(drive)
    assert_sound(document)
    assert travel_of_one_turn(drive, "nut") == pytest.approx(travel)


@needs_assembly
def test_joints_survive_other_strokes_sizes_and_housings(document):
    drive = api.create_drive(document, router(screw={"position": 100}))
    assembly = add_to_assembly(drive)
    for change, travel in (
        ({"Stroke": 900, "Position": 800}, -5),
        (
            {"NutModel": "SFU1610", "DriveEnd": "BK12", "FarEnd": "BF12", "HousingModel": "DSG16H"},
            -10,
        ),
        ({"Hand": "Left", "FlangeToward": "Far end", "Stroke": 300, "Position": 50}, 10),
        ({"HousingModel": "", "NutModel": "SFU1605", "Thread": "Helical"}, 5),
    ):
        for name, value in change.items():
            setattr(drive, name, value)
        document.recompute()
        assert_sound(document)
        assert station(drive) == pytest.approx(drive.Nut.Placement.Base.z)
        assert travel_of_one_turn(drive) == pytest.approx(travel)
        report = api.check(drive)
        assert {report[name].verdict for name in ("parts", "alignment", "seating", "stroke")} == {
            "pass"
        }
        assert len(without_anchor(assembly)) == 3 + bool(drive.Housing)


@needs_assembly
def test_a_carriage_rides_on_the_nut_and_the_drive_on_its_base(document):
    assembly, drive = new_assembly(document), api.create_drive(document, sfu())
    bed, table = (
        box(document, "Bed", (700, 100, 10), (-50, -50, -10)),
        box(document, "Table", (80, 80, 20), (30, -40, 44)),
    )
    assembly.addObjects([bed, table])
    joints.add_ground(assembly, bed)
    holes = create_hole_sketch(drive.Housing, table)
    assert add_to_assembly(drive, base=bed, carried=[table]) is assembly
    drive.Position = 250
    document.recompute()
    assert tuple(table.Placement.Base) == pytest.approx((280, -40, 44))
    travel_of_one_turn(drive)
    assert tuple(table.Placement.Base) == pytest.approx((275, -40, 44))
    assert drive.Position.Value == pytest.approx(245)
    on_table = sorted(edge.Curve.Center.x - table.Placement.Base.x for edge in holes.Shape.Edges)
    first = drive.Nut.Placement.Base.z - 245 - 30 + 8
    assert on_table == pytest.approx([first, first, first + 24, first + 24])
    assert check_clearance(drive).verdict == "pass"  # though the table cuts into the housing
    assert_sound(document)


@needs_assembly
def test_a_grounded_drive_can_still_be_moved(document):
    assembly, drive = new_assembly(document), api.create_drive(document, router())
    assembly.Placement = at(10, 20, 30, Rotation(Vector(0, 0, 1), 90))
    before = drive.Nut.getGlobalPlacement()
    add_to_assembly(drive)
    assert locate(document, "Router X", "nut").placement.isSame(before, 1e-7)
    drive.Placement = at(0, 300, 0)
    document.recompute()
    report = api.check(drive)
    assert (report.installation.incline, report["alignment"].verdict) == (90, "pass")
    assert station(drive) == pytest.approx(drive.Nut.Placement.Base.z)


@needs_assembly
def test_it_is_one_undo_step_and_can_be_taken_apart(document):
    drive = api.create_drive(document, router(screw={"position": 100}))
    add_to_assembly(drive)
    document.undo()
    document.recompute()
    assert (len(document.Objects), drive.Nut.Visibility) == (5, True)
    document.redo()
    document.recompute()
    assert_sound(document)
    assert travel_of_one_turn(drive) == pytest.approx(-5)
    assembly = document.Assembly
    drive_joints.disconnect(drive)
    document.recompute()
    assert (without_anchor(assembly), drive.Nut.Visibility) == ([], True)
    assert verdicts(document) == {"Router X": "pass"}


@needs_assembly
def test_parts_inserted_as_links_are_checked_and_their_originals_are_not(document):
    assembly, parts = new_assembly(document), single_parts(document)
    for role, placed in places(router(), at(rotation=LEVEL)).items():
        link(document, parts[role], f"Inserted_{role}", placed, assembly)
    link(
        document, api.create_drive(document, router()), "Whole", at(y=300, rotation=LEVEL), assembly
    )
    assert verdicts(document) == {"Inserted_shaft": "pass", "Whole": "pass"}


@needs_assembly
@pytest.mark.parametrize("is_rigid", [True, False])
def test_an_assembly_inserted_in_another(document, is_rigid):
    inner = add_to_assembly(api.create_drive(document, sfu()))
    inserted = new_assembly(document).newObject("Assembly::AssemblyLink", "Inserted")
    inserted.LinkedObject = inner
    inserted.Placement = at(y=400)
    inserted.Rigid = is_rigid
    document.recompute()
    (report,) = api.check_all(document)
    assert report["parts"].verdict == "pass"
    assert len(survey(document).parts) == 5


@needs_assembly
def test_joints_follow_in_a_fresh_process(document, tmp_path):
    add_to_assembly(api.create_drive(document, router()))
    document.saveAs(str(tmp_path / "machine.FCStd"))
    script = """
        document = FreeCAD.openDocument(path)
        drive = document.Drive
        drive.NutModel, drive.Position = "SFU2010", 120
        document.recompute()
        apart = document.DriveNut.Placement.Base - drive.Nut.getGlobalPlacement().Base
        result = [float(document.Screw.Distance), round(apart.Length, 6), drive.Verdict]
    """
    assert in_fresh_freecad(script, path=tmp_path / "machine.FCStd") == [10, 0, "pass"]


@needs_assembly
def test_repair_joints_a_deleted_part_again(document):
    drive = api.create_drive(document, sfu())
    assembly = add_to_assembly(drive)
    link, count = stand_ins(drive)["nut"], len(joints.joints_of(assembly))
    document.removeObject(drive.Nut.Name)
    document.recompute()
    api.repair(document)
    assert stand_ins(drive)["nut"] is link
    assert len(joints.joints_of(assembly)) == count
    assert list(verdicts(document).values()) == [drive.Verdict]
    assert travel_of_one_turn(drive) == pytest.approx(-5)


@needs_assembly
def test_what_a_suppressed_joint_held_stays_behind_and_is_in_the_way(document):
    drive = api.create_drive(document, sfu())
    table = box(document, "Table", (80, 80, 20), (30, -40, 44))
    assembly = api.create_assembly(document, [table])
    api.add_to_assembly(drive, assembly, carried=[table])
    assert check_clearance(drive).verdict == "pass"
    (joint,) = document.getObjectsByLabel("Table on Router X nut")
    suppress(joint)
    drive.Position = 250
    document.recompute()
    assert tuple(table.Placement.Base) == pytest.approx((30, -40, 44))
    assert {hit.obstacle.name for hit in check_clearance(drive).hits} == {"Table"}


@needs_assembly
def test_joints_refuse_what_is_not_a_component(document):
    inside, outside = (box(document, name, (10, 10, 10)) for name in ("Inside", "Outside"))
    assembly = api.create_assembly(document, [inside])
    for call, message in (
        (lambda: api.create_assembly(document, [inside]), "Inside is in another container"),
        (lambda: api.add_ground(assembly, outside), "Outside is not a component"),
        (lambda: api.add_fixed_joint(assembly, inside, outside), "Outside is not a component"),
        (lambda: api.add_fixed_joint(assembly, inside, inside), "to itself"),
    ):
        with pytest.raises(api.InputError, match=message):
            call()
    assert api.add_ground(assembly, inside) is api.add_ground(assembly, inside)


@needs_assembly
def test_1_0_says_when_the_users_ground_will_stop_a_drag(document, monkeypatch):
    warnings = []
    monkeypatch.setattr(gui_hooks, "warn", warnings.append)
    bed = document.addObject("Part::Box", "Bed")
    assembly = api.create_assembly(document, [bed])
    joints.add_ground(assembly, bed)
    add_to_assembly(api.create_drive(document, router()), assembly, base=bed)
    is_affected = FreeCAD.Version()[:2] == ["1", "0"]
    assert ("Bed is grounded on an origin plane" in "".join(warnings)) == is_affected
