"""A jointed machine with a drawing, as release 1 saved it, in this FreeCAD's GUI."""

import shutil

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_user as user
from helpers import jointed_fixture
from helpers.assemblies import HAS_ASSEMBLY
from helpers.sheets import assert_inked, pdf_ink

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.drawing_page import finish_projections, print_page

pytestmark = pytest.mark.skipif(not HAS_ASSEMBLY, reason="0.20 has no Assembly workbench")


@pytest.mark.parametrize("file", jointed_fixture.FILES, ids=jointed_fixture.IDS)
def test_it_opens_whole_and_moves(file, tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
    user.settle(0.3)
    jointed_fixture.assert_whole_and_working(document, file)
    joints = [obj for obj in document.Objects if hasattr(obj, "JointType")]
    assert {type(joint.ViewObject.Proxy).__name__ for joint in joints} == {"ViewProviderJoint"}
    finish_projections()
    assert document.DriveNut.Visibility and not document.Nut.Visibility


@pytest.mark.parametrize("file", jointed_fixture.FILES, ids=jointed_fixture.IDS)
def test_techdraw_prints_its_dimensions_over_its_views(file, tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
    user.settle(0.3)
    api.export_drawing(document.Page, tmp_path / "page.dxf")
    print_page(document.Page, tmp_path / "page.pdf")
    finish_projections()
    assert_inked(pdf_ink(tmp_path / "page.pdf"), tmp_path / "page.dxf")


def test_a_page_opened_from_the_tree_and_edited_keeps_its_views_in_place(tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(jointed_fixture.FILES[0], tmp_path)))
    user.settle(0.3)
    document.Page.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench("BallScrewWorkbench")
    for stroke in (200, 120):
        document.ShaftDrawing.Subject.Stroke = stroke
        document.recompute()
        wanted = {(view.X.Value, view.Y.Value) for view in document.Page.Views}
        user.wait_until(lambda wanted=wanted: drawn_at() == {rounded(*at) for at in wanted})
    finish_projections()


def rounded(x, y):
    return round(x, 2), round(y, 2)


def drawn_at():
    """The centre of each view in the open page's scene, in mm."""
    (window,) = (w for w in user.all_widgets() if w.inherits("TechDrawGui::QGVPage"))
    items = [item for item in window.scene().items() if item.data(0) == "QGIV"]
    return {rounded(item.scenePos().x() / 10, -item.scenePos().y() / 10) for item in items}
