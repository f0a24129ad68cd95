"""A drive on a lead screw that is named by its thread, in a document."""

import FreeCAD
import pytest
from helpers.checking import PLAIN, design
from helpers.documents import assert_sound

from BallScrewWorkbench import api

OWN = {"designation": "T8x8", "material": "POM", "length": 15, "body_diameter": 14}


@pytest.mark.parametrize("table", [None, OWN])
def test_it_builds_and_reopens(table, tmp_path):
    screw = {"stroke": None} | ({"overall_length": 300} if table else {"nut": "T8x8 300mm"})
    given = design({k: v for k, v in PLAIN.items() if k != "nut"}, nut=table, screw=screw)
    document, path = FreeCAD.newDocument(), str(tmp_path / "z.FCStd")
    name = api.create_drive(document, given).Name
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(path)
    try:
        drive = document.getObject(name)
        drive.touch()
        document.recompute()
        assert_sound(document)
        assert api.design_of(drive).nut == given.nut
        assert drive.Shaft.Shape.isValid()
        assert drive.Shaft.Shape.optimalBoundingBox().ZLength == pytest.approx(300)
        assert len(drive.Nut.Shape.Solids) == bool(table)
        drive.NutModel = "Tr10x2 LH"
        document.recompute()
        assert_sound(document)
        assert (api.design_of(drive).nut.root_diameter, drive.Hand) == (7.5, "Left")
    finally:
        FreeCAD.closeDocument(document.Name)
