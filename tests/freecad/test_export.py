"""What is exported stands where the document shows it."""

import Part
import pytest
from helpers.assemblies import Rotation, Vector, array, at, box, link, needs_assembly
from helpers.documents import router

from BallScrewWorkbench import api
from BallScrewWorkbench.document.export.solids import placed_recipes

# From PySide2 and pivy, which the Assembly workbench imports.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")


def origins(chosen, role):
    found = [part.pose.origin for part in placed_recipes(chosen) if part.role == role]
    return sorted(tuple(round(value, 6) for value in origin) for origin in found)


def test_a_container_and_a_link_are_exported_where_they_are(document, tmp_path):
    drive = api.create_drive(document, router())
    frame = document.addObject("App::Part", "Frame")
    frame.addObjects([drive, box(document, "Bed", (10, 10, 10))])
    frame.Placement = at(5, 6, 7, Rotation(Vector(0, 1, 0), -90))
    copy = link(document, frame, "Copy", at(1000, 0, 0))
    document.recompute()
    height = 28  # of BK15's axis
    assert origins([frame], "shaft") == [(5 - height, 6, 7)]
    assert origins([copy], "shaft") == [(1000, 0, height)]
    assert origins([frame, drive, drive.Shaft], "shaft") == [(5 - height, 6, 7)]

    api.export_step((copy, "Drive.Shaft."), tmp_path / "shaft.step")
    shown = Part.getShape(copy, "Drive.Shaft.")
    written = Part.read(str(tmp_path / "shaft.step")).Solids[0]
    assert written.CenterOfMass.isEqual(shown.Solids[0].CenterOfMass, 1e-4)


def test_an_original_that_only_feeds_links_is_left_out(document):
    support = api.create_support(document, "BK12")
    pair = array(document, support, "Pair", [at(100), at(200)], with_elements=False)
    frame = document.addObject("App::Part", "Frame")
    frame.addObjects([support, pair])
    document.recompute()
    assert origins([frame], "support") == [(100, 0, 0), (200, 0, 0)]
    assert origins([support], "support") == [(0, 0, 0)]


@needs_assembly
def test_an_assembly_has_each_part_of_a_jointed_drive_once(document):
    drive = api.create_drive(document, router())
    before = origins([drive], "nut")
    assert origins([api.add_to_assembly(drive)], "nut") == before


def test_a_part_takes_its_drives_waiting_edit_along(document):
    drive = api.create_drive(document, router())
    ((before, _, _),) = origins([drive.FarSupport], "far_support")
    drive.Stroke = drive.Stroke.Value + 100
    assert origins([drive.FarSupport], "far_support")[0][0] == pytest.approx(before + 100)


def test_what_is_not_the_real_part_is_refused(document, tmp_path):
    drive = api.create_drive(document, router())
    mirrored = link(document, drive, "Mirrored")
    mirrored.ScaleVector = Vector(-1, 1, 1)
    with pytest.raises(api.InputError, match="is mirrored"):
        api.export_step(mirrored, tmp_path / "drive.step")
    with pytest.raises(api.InputError, match="Bed is not a ball screw"):
        api.export_step(box(document, "Bed", (10, 10, 10)), tmp_path / "drive.step")
    drive.Proxy = None
    with pytest.raises(api.InputError, match="run Repair"):
        api.export_step(drive, tmp_path / "drive.step")
    assert list(tmp_path.iterdir()) == []


def test_papers_take_the_whole_drive_and_the_incline_of_its_link(document):
    drive = api.create_drive(document, router())
    upright = link(document, drive, "Upright")
    document.recompute()
    assert api.design_of(drive.Shaft) == api.design_of(drive)
    assert api.design_of(drive).screw.incline == 0
    assert api.design_of((upright, "Nut.Face1")).screw.incline == 90
    assert api.parts_list(drive) == api.parts_list(api.design_of(drive))
    with pytest.raises(api.InputError, match="Bed is not a ball screw"):
        api.design_of(box(document, "Bed", (10, 10, 10)))


def test_papers_take_a_spreadsheets_edit_that_waits_for_a_recompute(document):
    drive = api.create_drive(document, router())
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "500")
    document.recompute()
    drive.setExpression("Stroke", "Sheet.A1")
    document.recompute()
    sheet.set("A1", "300")
    assert api.order_code(drive) == api.order_code(router(screw={"stroke": 300}))
    sheet.set("A1", "400")
    assert api.parts_list(document) == api.parts_list(router(screw={"stroke": 400}))
