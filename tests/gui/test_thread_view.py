"""A helical shaft, a marked bolt circle and an imported STEP file in the 3D view."""

from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest
from helpers import gui_user
from helpers.exported import BLOCK, NAME, PARTS
from pivy import coin

from BallScrewWorkbench.kernels import freecad as kernel


def drawn_circles(part):
    """How many the scene shows."""
    search = coin.SoSearchAction()
    search.setName(coin.SbName("BoltCircles"))
    search.apply(part.ViewObject.RootNode)
    nodes = list(search.getPath().getTail().getChildren() or ()) if search.getPath() else []
    return nodes[-1].numVertices.getNum() if nodes else 0


def edit(drive, **properties):
    for name, value in properties.items():
        setattr(drive, name, value)
    drive.Document.recompute()
    gui_user.settle()


def test_a_groove_far_along_the_shaft_is_shown_and_picked_as_its_own_face(drive):
    edit(drive, Thread="Helical")
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewTop()
    view.fitAll()
    gui_user.settle(0.2)
    point = drive.Shaft.getGlobalPlacement().multVec(FreeCAD.Vector(0, 0, 450))
    project = getattr(view, "getPointOnViewport", view.getPointOnScreen)
    hit = view.getObjectInfo(tuple(int(value) for value in project(point)))
    element = drive.Shaft.Shape.getElement(hit["Component"])
    own = element.transformed(drive.Shaft.Placement.inverse().toMatrix())
    assert own.BoundBox.Center.z == pytest.approx(450, abs=10)
    assert own.BoundBox.ZLength < 10


def test_a_users_colour_and_transparency_outlast_an_edit(drive):
    view = drive.Shaft.ViewObject
    width = view.LineWidth
    view.ShapeColor, view.Transparency = (1.0, 0.0, 0.0), 40
    edit(drive, Thread="Helical", Stroke=400)
    assert (view.ShapeColor[:3], view.Transparency, view.LineWidth) == ((1, 0, 0), 40, 1)
    edit(drive, Thread="Plain")
    assert view.LineWidth == width


def test_a_bolt_circle_is_drawn_until_its_holes_are_known(drive, tmp_path):
    assert drawn_circles(drive.Nut) == 0
    edit(drive, NutModel="THK SBN 2005-5")
    assert drawn_circles(drive.Nut) == 2
    drive.Nut.Visibility = False
    assert drawn_circles(drive.Nut) == 0
    drive.Nut.Visibility = True

    name, path = drive.Name, str(Path(tmp_path, "drive.FCStd"))
    drive.Document.saveAs(path)
    gui_user.close_everything()
    drive = FreeCAD.openDocument(path).getObject(name)
    gui_user.settle()
    assert drawn_circles(drive.Nut) == 2
    edit(drive, HoleCount=6)
    assert drawn_circles(drive.Nut) == 0


def test_freecad_imports_our_step_with_its_names_and_colours(document, tmp_path):
    import ImportGui

    kernel.write_step(NAME, PARTS, tmp_path / "a.step")
    ImportGui.insert(str(tmp_path / "a.step"), document.Name, merge=False)
    assert document.getObjectsByLabel(NAME)
    for body in BLOCK.bodies:
        (imported,) = document.getObjectsByLabel(body.name)
        assert imported.ViewObject.ShapeColor[:3] == pytest.approx(body.colour, abs=0.01)
