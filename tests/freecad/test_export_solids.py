"""With `all_solids`, the user's own objects are exported as they are shown."""

import struct
import zipfile

import FreeCAD
import Mesh
import Part
import pytest
from helpers.assemblies import Rotation, Vector, array, at, body, box, link, sfu
from helpers.step_files import (
    assert_holds,
    colours,
    imported_tree,
    product_names,
    shown,
    stored_solids,
)
from helpers.stl import enclosed_volume, is_watertight, read_triangles

from BallScrewWorkbench import api

TILTED = Rotation(Vector(1, 2, 3), 40)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "machine.step"


def export(objects, path):
    return api.export_step(objects, path, all_solids=True)


def wedge(document, name):
    """It has no plane of symmetry."""
    made = document.addObject("Part::Feature", name)
    corners = [Vector(1, 2, 3), Vector(31, 2, 3), Vector(1, 12, 3), Vector(1, 2, 3)]
    made.Shape = Part.Face(Part.makePolygon(corners)).extrude(Vector(2, 3, 7))
    made.Placement = at(50, 60, 70, TILTED)
    return made


def test_a_body_gives_its_tip_and_a_boolean_its_result(document, path):
    plate, block = body(document, "Plate", (40, 30, 10), (0, 100, 0))
    plate.newObject("PartDesign::SubtractiveCylinder", "Bore").Radius = 5
    cut = document.addObject("Part::Cut", "Bracket")
    cut.Base = box(document, "Blank", (20, 20, 20))
    cut.Tool = box(document, "Cavity", (5, 5, 5), (5, 5, 5))
    cut.Placement = at(100, 0, 0, TILTED)
    assert export(document, path) == []  # before any recompute
    assert_holds(path, [plate.Shape, cut.Shape])
    assert product_names(path) == ["Plate", "Bracket", "Test"]
    export((plate, f"{block.Name}.Face1"), path)
    assert_holds(path, [plate.Shape])


def test_what_is_hidden_is_left_out_unless_it_is_chosen(document, path):
    bed, cover = box(document, "Bed", (9, 9, 9)), box(document, "Cover", (5, 5, 5), (20, 0, 0))
    guard = document.addObject("App::Part", "Guard")
    guard.addObject(box(document, "Pane", (1, 2, 3)))
    cover.Visibility = guard.Visibility = False
    assert export(document, path) == ["Hidden objects are left out: Cover, Pane."]
    assert_holds(path, [bed.Shape])
    assert export([cover, guard], path) == []
    assert_holds(path, [cover.Shape, document.Pane.Shape])
    bed.Visibility = False
    with pytest.raises(api.InputError, match=r"nothing to export.*Bed, Cover"):
        export(document, path)


@pytest.mark.parametrize("with_elements", [False, True])
def test_links_and_arrays_store_their_original_once(document, path, with_elements):
    foot = wedge(document, "Foot")
    foot.Visibility = False
    places = [at(100), at(200, 5, 0, TILTED), at(300)]
    feet = array(document, foot, "Feet", places, with_elements)
    single = link(document, foot, "Spare", at(0, 400, 0, TILTED))
    document.recompute()
    feet.setElementVisible("2", False)
    (note,) = export(document, path)
    assert note == "Hidden objects are left out: Feet [2]."
    assert_holds(path, [shown(feet, "0."), shown(feet, "1."), shown(single)])
    assert (product_names(path), stored_solids(path)) == (["Foot", "Feet", "Test"], 1)


def test_an_original_under_its_link_is_written_once_whichever_is_hidden(document, path):
    plate = box(document, "Plate", (4, 5, 6))
    linked = link(document, plate, "Linked")
    for plate.Visibility, linked.Visibility in ((True, True), (False, True), (True, False)):
        export(document, path)
        assert_holds(path, [plate.Shape])


def test_a_linked_container_is_one_sub_assembly(document, path):
    clamp = document.addObject("App::Part", "Clamp")
    clamp.addObjects([wedge(document, "Jaw"), box(document, "Base", (4, 5, 6))])
    clamp.Placement = at(0, 0, 50, TILTED)
    other = link(document, clamp, "Other", at(300, 0, 0, Rotation(Vector(0, 1, 1), 17)))
    export(document, path)
    assert_holds(path, [shown(clamp), shown(other)])
    assert product_names(path) == ["Jaw", "Base", "Clamp", "Test"]


@pytest.mark.parametrize(
    ("scale", "word"),
    [((-1, 1, 1), "mirrored"), ((2, 2, 2), "scaled"), ((1, 2, 3), "scaled"),
     ((1, -2, 1), "mirrored")],
)  # fmt: skip
def test_a_scaled_or_mirrored_link_is_a_part_of_its_own(document, path, scale, word):
    original = wedge(document, "Cheek")
    other = link(document, original, "Other", at(200, 0, 0, TILTED))
    other.ScaleVector = Vector(*scale)
    export(document, path)
    assert product_names(path) == ["Cheek", f"Cheek {word}", "Test"]
    local = original.Placement.inverse().multVec(original.Shape.CenterOfMass)
    solid = Part.read(str(path)).Solids[1]
    assert solid.isValid()
    assert solid.Volume == pytest.approx(1050 * abs(scale[0] * scale[1] * scale[2]))
    assert solid.CenterOfMass.isEqual(other.Placement.multVec(local.scale(*scale)), 1e-6)
    api.export_stl(other, path.with_suffix(".stl"), all_solids=True)
    triangles = read_triangles(path.with_suffix(".stl"))
    assert enclosed_volume(triangles) == pytest.approx(solid.Volume, rel=1e-3)


def test_a_mirrored_catalogue_part_is_written_as_shown_with_a_warning(document, path):
    support = api.create_support(document, "BF12")
    support.Placement = at(0, 50, 0, TILTED)
    other = link(document, support, "Other", at(200))
    other.ScaleVector = Vector(1, 1, -1)
    (note,) = export(document, path)
    assert note.startswith("Other is mirrored")
    assert_holds(path, [support.Shape, shown(other)])


def test_a_link_to_another_file_is_followed_and_a_broken_one_refused(document, path, tmp_path):
    parts = FreeCAD.newDocument("Parts")
    rail = wedge(parts, "Rail")
    parts.saveAs(str(tmp_path / "parts.FCStd"))
    document.saveAs(str(tmp_path / "machine.FCStd"))
    linked = link(document, rail, "LeftRail", at(10, 20, 30))
    export(document, path)
    assert_holds(path, [shown(linked)])
    document.save()
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
    (tmp_path / "parts.FCStd").unlink()
    with pytest.raises(api.InputError, match="LeftRail links to something that is missing"):
        export(FreeCAD.openDocument(str(tmp_path / "machine.FCStd")), path)


def test_copies_share_a_product_and_different_parts_never_a_name(document, path):
    labels = ["Fuß", "Fuß001", "Fuß002", "FUSS", "軸受 'A'", "Плита"]
    for number, label in enumerate(labels):
        size = (9, 9, 9) if label == "Fuß002" else (5, 6, 7)
        box(document, "Box", size, (20 * number, 0, 0)).Label = label
    export(document, path)
    assert product_names(path) == ["Fuß", "Fuß002", "FUSS (2)", "軸受 ''A''", "Плита", "Test"]
    assert_holds(path, [each.Shape for each in document.Objects])
    assert {"軸受 'A'", "Плита"} < set(imported_tree(path)["Test"])


def test_a_shape_of_several_solids_is_a_sub_assembly(document, path):
    pin = Part.makeCylinder(2, 10)
    solids = [pin.transformed(at(n * 10, 0, 0, TILTED).toMatrix()) for n in range(3)]
    pins = document.addObject("Part::Feature", "Pins")
    pins.Shape = Part.Compound([*solids, Part.makeSphere(3, Vector(0, 30, 0))])
    pins.Placement = at(1, 2, 3, TILTED)
    export(document, path)
    assert_holds(path, [pins.Shape])
    assert product_names(path) == ["Pins solid", "Pins solid (2)", "Pins", "Test"]


def test_surfaces_and_meshes_are_named_when_they_are_left_out(document, path):
    bed = box(document, "Bed", (10, 10, 10))
    document.addObject("Part::Plane", "Curtain")
    scan = document.addObject("Mesh::Feature", "Scan")
    scan.Mesh, scan.Placement = Mesh.Mesh(Part.makeBox(2, 3, 4).tessellate(1)), at(50, 0, 0, TILTED)
    surfaces, meshes = sorted(export(document, path), reverse=True)
    assert surfaces == "Surfaces that enclose no solid are left out: Curtain."
    assert meshes.startswith("Meshes are left out of a STEP file: Scan.")
    assert_holds(path, [bed.Shape])
    assert api.export_stl(document, path.with_suffix(".stl"), all_solids=True) == [surfaces]
    triangles = read_triangles(path.with_suffix(".stl"))
    assert is_watertight(triangles)
    assert enclosed_volume(triangles) == pytest.approx(1024, rel=1e-5)
    assert triangles[..., 0].max() == pytest.approx(scan.Mesh.BoundBox.XMax)


def test_a_chosen_folder_gives_what_it_holds(document, path):
    frame = document.addObject("App::Part", "Frame")
    frame.Placement = at(0, 0, 100, TILTED)
    folder = frame.newObject("App::DocumentObjectGroup", "Plates")
    folder.addObject(frame.newObject("Part::Box", "Plate"))
    frame.addObject(wedge(document, "Other"))
    export(folder, path)
    assert_holds(path, [shown(frame, "Plate.")])


def test_drawings_and_hole_sketches_are_no_part_of_the_machine(document, path):
    bed = box(document, "Bed", (900, 200, 20), (-100, -100, -20))
    drive = api.create_drive(document, sfu(supports={"drive_end": "fixed"}))
    api.create_drawing(drive)
    api.create_hole_sketch(drive.FarSupport, (bed, "Face6"))
    assert export(document, path) == []
    assert_holds(path, [bed.Shape, shown(drive)])


def test_colours_are_read_from_the_file_without_a_gui(document, path, tmp_path):
    for number, name in enumerate(("New", "Old")):
        box(document, name, (1 + number, 2, 3))
    document.saveAs(str(tmp_path / "a.FCStd"))
    view = '<ViewProvider name="{}"><Properties><Property name="{}"><List file="{}"/></Property>'
    views = [view.format("New", "ShapeAppearance", "n"), view.format("Old", "DiffuseColor", "o")]
    with zipfile.ZipFile(tmp_path / "a.FCStd", "a") as archive:
        closed = "".join(f"{each}</Properties></ViewProvider>" for each in views)
        archive.writestr("GuiDocument.xml", f"<Document>{closed}</Document>")
        archive.writestr("n", struct.pack("<5I2f", 1, 0, 0xFF3300FF, 0, 0, 0.9, 0))
        archive.writestr("o", struct.pack("<7I", 6, *[0x00FF0000] * 5, 0x0000FF00))
    export(document, path)
    assert colours(path) == {(1, 0.2, 0), (0, 1, 0), (0, 0, 1)}


def test_a_clone_leaves_its_original_in_the_machine(document, path):
    original, _ = body(document, "Left", (1, 2, 3))
    clone = document.addObject("PartDesign::Body", "Right")
    feature = document.addObject("PartDesign::FeatureBase", "Clone")
    feature.BaseFeature = original
    clone.Group, clone.Tip, clone.Placement = [feature], feature, at(30)
    export(document, path)
    assert_holds(path, [original.Shape, clone.Shape])
