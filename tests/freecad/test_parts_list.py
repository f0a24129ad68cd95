import FreeCAD
import pytest
from helpers.assemblies import needs_assembly
from helpers.documents import assert_sound, router
from helpers.sheets import design

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly.placing import add_to_assembly
from BallScrewWorkbench.document.export.parts_list import create_parts_list, document_parts
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.kernels.freecad import build
from BallScrewWorkbench.reports.parts_list.items import parts_list
from BallScrewWorkbench.reports.parts_list.mass import recipe_mass
from BallScrewWorkbench.solids.drive import drive_parts


def quantities(document):
    items = document_parts(document)
    return {i.order_code if i.category == "support" else i.category: i.quantity for i in items}


def link(target, y, count=0):
    made = target.Document.addObject("App::Link", "Link")
    made.LinkedObject, made.ElementCount = target, count
    made.Placement.Base = FreeCAD.Vector(0, y, 0)
    return made


def test_a_drive_lists_what_its_design_does(document):
    api.create_drive(document, router())
    assert document_parts(document) == parts_list(router())


def test_quantities_count_through_links_arrays_and_containers(document):
    drive = api.create_drive(document, router())
    axis, machine = (document.addObject("App::Part", name) for name in ("Axis", "Machine"))
    axis.addObject(drive)
    axis.Placement.Base = FreeCAD.Vector(0, 100, 0)
    machine.addObjects([axis, link(axis, 300)])
    link(machine, 1000, count=3)
    link(drive.FarSupport, -500)
    document.recompute()
    assert quantities(document) == {"screw": 8, "BK 15": 8, "BF 15": 9}


@needs_assembly
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_the_links_that_an_assembly_moves_are_no_further_parts(document):
    assembly = add_to_assembly(api.create_drive(document, router()))
    assert quantities(document) == {"screw": 1, "BK 15": 1, "BF 15": 1}
    assembly.Placement.Base = FreeCAD.Vector(0, 100, 0)
    link(assembly, 1000, count=2)
    assert quantities(document) == {"screw": 3, "BK 15": 3, "BF 15": 3}


def test_only_a_spare_nut_has_a_line_of_its_own(document):
    api.create_shaft(document, router())
    api.create_nut(document, router())
    assert quantities(document) == {"screw": 1}
    api.create_nut(document, router(screw={"hand": "left"}))
    spare = document_parts(document)[1]
    assert (spare.quantity, spare.order_code) == (1, "EBB2005-3 (left-hand thread)")


def test_an_empty_document_or_a_broken_drive_is_refused(document):
    with pytest.raises(InputError, match="no ball screw parts"):
        create_parts_list(document)
    api.create_drive(document, router()).DriveEnd = "BK40"
    with pytest.raises(InputError, match="Router X"):
        create_parts_list(document)
    assert not document.findObjects("Spreadsheet::Sheet")


def test_a_change_that_waits_for_a_recompute_is_listed(document):
    api.create_drive(document, router()).FarEnd = "free"
    assert quantities(document) == {"screw": 1, "BK 15": 1}


def test_the_spreadsheet_is_one_undo_step_and_is_filled_afresh(document):
    drive = api.create_drive(document, router())
    steps = document.UndoCount
    sheet = create_parts_list(document)
    assert document.UndoCount == steps + 1
    assert [sheet.get(f"{column}3") for column in "BDGH"] == [1, "BK 15", 0.57, 0.57]
    assert sheet.getContents("D3").lstrip("'") == "BK 15"
    assert sheet.get("H5") == pytest.approx(sheet.get("H2") + 0.57 + 0.38)
    sheet.set("M2", "mine")
    drive.FarEnd = "BK15"
    assert create_parts_list(document) is sheet
    assert (sheet.get("B3"), sheet.get("H3"), sheet.get("M2")) == (2, 1.14, "mine")
    assert sheet.getContents("E6") == ""
    assert_sound(document)


def test_text_stays_text_after_undo_and_reopening(document, tmp_path):
    labels = ["=1+1", "1e3", "5 mm", "'x", "mm", "=>>+1+<<", '="\\n&ü', "1/2", "True"]
    for label, model in zip(labels, (10, 12, 15, 17, 20, 25, 30, 35, 40), strict=True):
        api.create_support(document, f"BF{model}").Label = label

    def shown(sheet):
        sheet.touch()
        sheet.Document.recompute()
        return [sheet.get(f"J{row}").replace("＞", ">") for row in range(2, 2 + len(labels))]

    sheet = create_parts_list(document)
    assert shown(sheet) == labels
    create_parts_list(document)
    document.undo()
    assert shown(sheet) == labels
    document.saveAs(str(tmp_path / "parts.FCStd"))
    FreeCAD.closeDocument(document.Name)
    assert shown(FreeCAD.openDocument(str(tmp_path / "parts.FCStd")).PartsList) == labels


def test_computed_masses_agree_with_the_kernels_volumes():
    for part in drive_parts(design("SFU1605", "BK12", "FF12", housing="DSG16H"))[1:]:
        pairs = zip(part.recipe.bodies, build(part.recipe).Solids, strict=True)
        exact = sum(body.density * solid.Volume for body, solid in pairs)
        assert recipe_mass(part.recipe) == pytest.approx(exact, rel=0.005)
