"""A cosmetic thread, measured in pictures of the real 3D view."""

import math

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from helpers import gui_user as user
from helpers.assemblies import HAS_ASSEMBLY, array, at, sfu

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins
from BallScrewWorkbench.document.preferences import parameters
from BallScrewWorkbench.gui.qt import QtGui

Vector = FreeCAD.Vector
RADIUS, LENGTH = 8, 60  # of the shafts, and of the stretch that a picture shows
PIXELS = 600  # across a square picture


def cosmetic(**screw):
    return sfu({"thread": "cosmetic", "stroke": 400, **screw})


def look_at(frame, z, length=LENGTH):
    """Down the frame's X axis, with its Z to the right and its Y upward."""
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setCameraType("Orthographic")
    rotation = frame.Rotation * FreeCAD.Rotation(Vector(0, 0, -1), Vector(0, 1, 0), Vector(1, 0, 0))
    rotation = rotation * FreeCAD.Rotation(Vector(0, 0, 1), 180)
    camera = view.getCameraNode()
    camera.orientation.setValue(*rotation.Q)
    camera.position.setValue(*frame.multVec(Vector(200, 0, z)))
    camera.height, camera.nearDistance, camera.farDistance = length, 100, 300
    user.settle()
    return view


@pytest.fixture
def brightness(tmp_path):
    """Along the two lines of the shaft that lie 30° to either side of the frame's +X."""

    def measure(frame, z=300, length=LENGTH):
        path = str(tmp_path / "view.png")
        look_at(frame, z, length).saveImage(path, PIXELS, PIXELS, "White")
        image, aside = QtGui.QImage(path), round(RADIUS / 2 / length * PIXELS)
        rows = (PIXELS // 2 - aside, PIXELS // 2 + aside - 1)
        return np.array([[QtGui.qGray(image.pixel(x, y)) for x in range(PIXELS)] for y in rows])

    return measure


def grooves(lines):
    """The pitch, the lead (negative for a left hand), and where a groove's shadow crosses +X."""
    waves = np.fft.rfft(lines - lines.mean(axis=1, keepdims=True))
    count = int(np.abs(waves[0]).argmax())
    assert np.abs(waves[:, count]).min() / PIXELS > 3, "no grooves are shown"
    pitch = LENGTH / count
    one, other = waves[:, count]
    lead = 6 * pitch * np.angle(one / other) / math.tau  # the lines are a sixth of a turn apart
    return pitch, lead, -np.angle(one + other) / math.tau * pitch


def assert_thread(lines, pitch, lead):
    assert grooves(lines)[:2] == pytest.approx((pitch, lead), rel=0.08)


def edit(obj, **properties):
    for name, value in properties.items():
        setattr(obj, name, value)
    obj.Document.recompute()


@pytest.mark.parametrize(
    ("screw", "pitch", "lead"),
    [({}, 5, 5), ({"hand": "left"}, 5, -5), ({"nut": "SFU1610", "starts": 2}, 5, 10)],
)
def test_it_has_the_screws_pitch_lead_and_hand(document, brightness, screw, pitch, lead):
    shaft = api.create_shaft(document, cosmetic(**screw))
    assert_thread(brightness(shaft.Placement), pitch, lead)


def test_it_follows_edits_and_undo_that_leave_the_shape_alone(document, brightness):
    document.UndoMode = 1
    drive = api.create_drive(document, cosmetic())
    document.openTransaction("Hand")
    edit(drive, Hand="Left")
    document.commitTransaction()
    assert_thread(brightness(drive.Placement), 5, -5)
    document.undo()
    assert_thread(brightness(drive.Placement), 5, 5)
    edit(drive, Thread="Plain")
    assert np.ptp(brightness(drive.Placement), axis=1).max() <= 2


@pytest.mark.parametrize("hand", ["right", "left"])
@pytest.mark.parametrize("is_jointed", [False, True][: 1 + HAS_ASSEMBLY])
def test_its_grooves_travel_with_the_nut(document, brightness, hand, is_jointed):
    drive = api.create_drive(document, cosmetic(hand=hand))
    if is_jointed:
        api.add_to_assembly(drive)
        assert stand_ins(drive)["shaft"].Visibility
        assert not drive.Shaft.Visibility
    before = grooves(brightness(drive.Placement))[2]
    edit(drive, Position=11.5)
    after = grooves(brightness(drive.Placement))[2]
    assert (after - before) % 5 == pytest.approx(1.5, abs=0.15)


@pytest.mark.parametrize("ends", [{}, {"drive_end": "fixed", "far_end": "supported"}])
def test_it_ends_where_the_thread_does(document, brightness, ends):
    shaft = api.create_shaft(document, sfu({"thread": "cosmetic"}, ends))
    shaft.ViewObject.DisplayMode = "Shaded"
    (face,) = (face for face in shaft.Shape.Faces if face.Area > 2 * math.pi * RADIUS * 300)
    along = [shaft.Placement.inverse().multVec(vertex.Point).z for vertex in face.Vertexes]
    shown = [brightness(shaft.Placement, z) for z in (min(along), max(along))]
    edit(shaft, Thread="Plain")
    plain = [brightness(shaft.Placement, z) for z in (min(along), max(along))]
    first, last = (np.abs(a - b).max(axis=0) > 8 for a, b in zip(shown, plain, strict=True))
    middle = PIXELS // 2
    assert not first[: middle - 2].any()
    assert not last[middle + 2 :].any()
    assert first[middle : middle + 50].any()
    assert last[middle - 50 : middle].any()


def test_from_afar_it_is_an_even_shade(document, brightness):
    shaft = api.create_shaft(document, cosmetic(stroke=2400))
    edit(shaft, Starts=2)  # 2.5 mm from groove to groove, and 2.3 mm in a pixel
    shaft.ViewObject.DisplayMode = "Shaded"
    shown = brightness(shaft.Placement, 1200, 1380)[0]
    edit(shaft, Thread="Plain")
    assert np.ptp(shown) <= 4
    assert shown.mean() < brightness(shaft.Placement, 1200, 1380)[0].mean() - 10


@pytest.mark.parametrize("with_elements", [True, False])
def test_each_element_of_a_link_array_shows_it(document, brightness, with_elements):
    shaft = api.create_shaft(document, cosmetic(hand="left"))
    places = [at(y=100), at(y=200)]
    array(document, shaft, "Shafts", places, with_elements)
    shaft.Visibility = False
    document.recompute()
    for place in places:
        assert_thread(brightness(place), 5, -5)
    assert brightness(shaft.Placement).min() == 255


def test_it_is_drawn_once_in_each_display_mode_that_has_faces_or_edges(document, brightness):
    shaft = api.create_shaft(document, cosmetic())
    shown = {}
    for mode in ("Flat Lines", "Shaded", "Wireframe", "Points"):
        shaft.ViewObject.DisplayMode = mode
        shown[mode] = brightness(shaft.Placement)
    assert np.abs(shown["Flat Lines"] - shown["Shaded"]).max() <= 2
    assert np.median(shown["Wireframe"]) == 255
    assert shown["Wireframe"].min() < 100
    assert shown["Points"].min() == 255


def test_a_click_picks_the_plain_face_and_its_highlight_shows(document, tmp_path):
    drive = api.create_drive(document, cosmetic())
    view = look_at(drive.Placement, 300)
    hit = view.getObjectInfo(tuple(size // 2 + 7 for size in view.getSize()))
    face = drive.Shaft.Shape.getElement(hit["Component"])
    assert (face.Surface.TypeId, face.Surface.Radius) == ("Part::GeomCylinder", RADIUS)
    FreeCADGui.Selection.addSelection(drive, f"{drive.Shaft.Name}.{hit['Component']}")
    user.screenshot(tmp_path / "screen.png", user.model_area())  # a saved image has no highlight
    user.model_area().setUpdatesEnabled(False)
    image = QtGui.QImage(str(tmp_path / "screen.png"))
    colours = [image.pixelColor(x, image.height() // 2 + 30) for x in range(200, 500)]
    assert np.median([colour.hsvSaturationF() for colour in colours]) > 0.12  # steel is grey
    assert np.ptp([colour.value() for colour in colours]) > 60


def test_it_is_there_after_reopening_without_a_recompute(document, brightness, tmp_path):
    drive = api.create_drive(document, cosmetic(hand="left"))
    if HAS_ASSEMBLY:
        api.add_to_assembly(drive)
    name, path = drive.Name, str(tmp_path / "drive.FCStd")
    document.saveAs(path)
    user.close_everything()
    drive = FreeCAD.openDocument(path).getObject(name)
    user.settle()
    assert_thread(brightness(drive.Placement), 5, -5)


def test_a_new_drive_has_it_unless_the_preferences_say_otherwise(document):
    user.run("BallScrew_NewDrive")
    assert user.find("screw.thread").currentText() == "Cosmetic"
    user.press_task_button("Ok")
    try:
        parameters().GetGroup("NewDrive").SetString("screw.thread", "plain")
        user.run("BallScrew_NewDrive")
        user.press_task_button("Ok")
    finally:
        parameters().GetGroup("NewDrive").RemString("screw.thread")
    assert (document.Drive.Thread, document.Drive001.Thread) == ("Cosmetic", "Plain")
