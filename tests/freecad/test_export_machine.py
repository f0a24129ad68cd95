"""A whole machine's STEP file: its axes, its names, where its nuts are, and its threads."""

import runpy

import numpy as np
import Part
import pytest
from helpers.assemblies import HAS_ASSEMBLY, Rotation, Vector, at, box, link, needs_assembly, sfu
from helpers.command_line import ballscrew
from helpers.documents import PROJECT
from helpers.step_files import (
    assert_holds,
    imported_tree,
    product_names,
    shown,
    shown_in,
    stored_solids,
)
from helpers.stl import enclosed_volume, read_triangles

from BallScrewWorkbench import api
from BallScrewWorkbench.document.export.solids import placed_recipes

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")
NO_UNITS = {"drive_end": "fixed", "far_end": "supported"}  # they take longest to read back
PLATES = {"Bed", "Saddle", "Table", "Column", "Foot", "Head"}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "machine.step"


def mill():
    return runpy.run_path(str(PROJECT / "examples" / "three_axis_mill.py"))["document"]


def test_the_mill_is_grouped_by_axis_and_stores_each_part_once(document, path):
    made = mill()
    assert api.export_step(made, path, all_solids=True) == []
    drives = [obj for obj in made.Objects if hasattr(obj, "Verdict")]
    on_screen = [*drives, *made.findObjects("Part::Box")]
    assert_holds(path, shown_in(made.Mill) if HAS_ASSEMBLY else map(shown, on_screen))
    tree = imported_tree(path)
    assert set(tree[made.Label]) == {"Bed", "Column", "Foot", "X axis", "Y axis", "Z axis"}
    for axis, plate in (("X axis", "Saddle"), ("Y axis", "Table"), ("Z axis", "Head")):
        assert (len(tree[axis]), PLATES & set(tree[axis])) == (9, {plate})
    names = product_names(path)
    assert len(set(names)) == len(names)
    assert sum(name.startswith("THK BK 12") for name in names) == 1
    shafts = {round(drive.Shaft.Shape.Volume) for drive in drives}
    alike = sum(len(part.Shape.Solids) for part in drives[0].Group if part is not drives[0].Shaft)
    assert stored_solids(path) == len(PLATES) + len(shafts) + alike


def test_the_command_line_writes_the_same_machine(document, path, tmp_path):
    api.create_drive(document, sfu(supports=NO_UNITS))
    box(document, "Bed", (900, 200, 20), (-100, -100, -50))
    box(document, "Foot", (1, 2, 3)).Visibility = False
    document.saveAs(str(tmp_path / "Fräse.FCStd"))
    api.export_step(document, tmp_path / "api.step", all_solids=True)
    finished = ballscrew("build", tmp_path / "Fräse.FCStd", "-o", path)
    assert finished.returncode == 0
    assert finished.stderr == "ballscrew: warning: Hidden objects are left out: Foot.\n"
    assert "Parts: 4." in finished.stdout
    assert product_names(path) == product_names(tmp_path / "api.step")
    expected = Part.read(str(tmp_path / "api.step"))
    assert_holds(path, [expected])
    assert ballscrew("build", tmp_path / "Fräse.FCStd", "-o", tmp_path / "a.stl").returncode == 0
    volume = enclosed_volume(read_triangles(tmp_path / "a.stl"))
    assert volume == pytest.approx(expected.Volume, rel=1e-3)
    saved = (tmp_path / "Fräse.FCStd").read_bytes()
    refused = ballscrew("build", tmp_path / "Fräse.FCStd", "-o", tmp_path / "Fräse.FCStd")
    assert (refused.returncode, (tmp_path / "Fräse.FCStd").read_bytes()) == (2, saved)


def test_without_the_flag_a_document_gives_only_the_workbenchs_parts(document, path):
    box(document, "Bed", (10, 10, 10))
    with pytest.raises(api.InputError, match="Test has no ball screw parts"):
        api.export_step(document, path)
    drive = api.create_drive(document, sfu())
    drive.Housing.Visibility = False
    api.export_step(document, path)
    drive.Housing.Visibility = True
    assert_holds(path, [shown(drive)])


@needs_assembly
@pytest.mark.parametrize("all_solids", [False, True])
def test_a_dragged_nut_and_a_turned_shaft_are_where_they_are_shown(document, path, all_solids):
    from helpers.turning import travel_of_one_turn

    drive = api.create_drive(document, sfu(screw={"position": 100}))
    assembly = api.add_to_assembly(drive)
    assert travel_of_one_turn(drive) == pytest.approx(-5, abs=1e-4)
    document.DriveShaft.Placement *= at(rotation=Rotation(Vector(0, 0, 1), 0.5))
    api.export_step(drive, path, all_solids=all_solids)
    assert_holds(path, shown_in(assembly))
    for chosen, name in ((drive.Nut, "DriveNut"), (document.DriveShaft, "DriveShaft")):
        (part,) = placed_recipes([chosen])
        placement = document.getObject(name).Placement
        assert part.pose.origin == pytest.approx(tuple(placement.Base), abs=1e-9)
        x_axis = placement.Rotation.multVec(Vector(1, 0, 0))
        assert part.pose.x_axis == pytest.approx(tuple(x_axis), abs=1e-9)


@needs_assembly
def test_twin_screws_are_one_axis(document, path):
    from helpers.gantry import gantry, push

    made = gantry(document)
    push(made.assembly, made.bed, made.beam, 2)
    before = shown_in(made.assembly)
    api.export_step(made.assembly, path, all_solids=True)
    assert_holds(path, before)
    tree = imported_tree(path)
    assert tree[made.assembly.Label] == ["Bed", "Left + Right"]
    assert tree["Left + Right"] == ["Beam", "Left", "Right"]
    assert sum(name.startswith("Shaft") for name in product_names(path)) == 1


@needs_assembly
@pytest.mark.parametrize("is_rigid", [True, False])
def test_an_inserted_assembly_keeps_its_axis(document, path, is_rigid):
    table = box(document, "Table", (80, 80, 10), (10, -40, 45))
    inner = api.create_assembly(document, [table], "Inner")
    api.add_to_assembly(
        api.create_drive(document, sfu(supports=NO_UNITS, name="Slide")), inner, carried=[table]
    )
    outer = api.create_assembly(document, [box(document, "Bed", (9, 9, 9))], "Line")
    inserted = outer.newObject("Assembly::AssemblyLink", "Inserted")
    inserted.LinkedObject, inserted.Placement, inserted.Rigid = inner, at(y=400), is_rigid
    document.recompute()
    api.export_step(outer, path, all_solids=True)
    components = [each for each in inserted.Group if each.TypeId == "App::Link"]
    places = [f"Inserted.{each.Name}." for each in components]
    assert_holds(path, [document.Bed.Shape, *(shown(outer, place) for place in places)])
    (axis,) = (held for name, held in imported_tree(path).items() if name.startswith("Slide"))
    assert len(axis) == 4


def test_parts_with_an_earlier_releases_shape_are_written_as_shown(document, path):
    supports = [api.create_support(document, "BF12") for _ in range(2)]
    earlier = Part.Compound([solid.scaled(0.9) for solid in supports[0].Shape.Solids])
    for number, support in enumerate(supports, 1):
        support.Shape, support.ShapeKey = earlier, "earlier"
        support.Placement = at(100 * number, 7, 8, Rotation(Vector(1, 2, 3), 40 * number))
        support.purgeTouched()
    api.export_step(document, path, all_solids=True)
    assert_holds(path, [support.Shape for support in supports])
    assert supports[0].Shape.Volume == pytest.approx(earlier.Volume)
    assert product_names(path) == ["Housing", "Bearing", "Circlip", "THK BF 12 (Support)", "Test"]


def test_each_link_to_a_drive_is_an_axis(document, path):
    drive = api.create_drive(document, sfu(supports=NO_UNITS, name="First"))
    drive.Placement.Base.y = -300
    second = link(document, drive, "Second", at(0, 300))
    api.export_step(document, path, all_solids=True)
    assert_holds(path, [shown(drive), shown(second)])
    assert imported_tree(path)["Test"] == ["First", "Second"]
    assert stored_solids(path) == len(shown(drive).Solids)


@pytest.mark.parametrize(
    ("screw", "all_solids"),
    [
        ({}, False),
        ({"thread": "cosmetic"}, True),
        ({"hand": "left", "flange_toward": "far_end"}, True),
        ({"rotating": "nut", "housing": ""}, True),
    ],
)
def test_real_threads_mesh_as_those_of_a_helical_drive(document, tmp_path, screw, all_solids):
    drive = api.create_drive(document, sfu(screw={"stroke": 20, "position": 11.3, **screw}))
    drive.Placement = at(5, 6, 7, Rotation(Vector(1, 2, 3), 40))
    document.recompute()
    before = drive.Shaft.Shape.Volume, document.UndoCount, drive.Thread
    options = {"all_solids": all_solids}
    api.export_stl(drive, tmp_path / "asked.stl", real_threads=True, **options)
    assert (drive.Shaft.Shape.Volume, document.UndoCount, drive.Thread) == before
    drive.Thread = "Helical"
    api.export_stl(drive, tmp_path / "modelled.stl", **options)
    asked, modelled = (read_triangles(tmp_path / f"{name}.stl") for name in ("asked", "modelled"))
    assert asked.shape == modelled.shape
    assert np.abs(asked - modelled).max() < 1e-3


def test_the_command_line_writes_real_threads(document, path, tmp_path):
    drive = api.create_drive(document, sfu({"stroke": 20}, NO_UNITS))
    document.saveAs(str(tmp_path / "a.FCStd"))
    api.save_design(drive, tmp_path / "a.toml")
    drive.Thread = "Helical"
    document.recompute()
    for source in ("a.FCStd", "a.toml"):
        assert ballscrew("build", tmp_path / source, "-o", path, "--real-threads").returncode == 0
        shaft = max(Part.read(str(path)).Solids, key=lambda solid: solid.BoundBox.XLength)
        assert len(shaft.Faces) == len(drive.Shaft.Shape.Faces)
