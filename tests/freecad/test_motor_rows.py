"""A document keeps its motor's catalogue row and its curve."""

import FreeCAD
from helpers.checking import ROUTER, changed
from pytest import approx

from BallScrewWorkbench import api
from BallScrewWorkbench.design.files.reading import design_from_dict


def test_an_own_motor_outlives_its_catalogue(document, tmp_path):
    table = tmp_path / "motors.csv"
    table.write_text("designation,holding_torque,curve\nShelf 7,3,0 1.5; 4000 1.5\n")
    tables = changed(ROUTER, motor={"model": "Shelf 7"})
    drive = api.create_drive(document, design_from_dict(tables, api.load_catalog([table])))
    table.unlink()
    document.saveCopy(str(tmp_path / "axis.FCStd"))
    reopened = FreeCAD.openDocument(str(tmp_path / "axis.FCStd"))
    try:
        copy = reopened.getObject(drive.Name)
        copy.GearRatio = 1.1
        reopened.recompute()
        assert (copy.MotorModel, copy.AvailableTorque) == ("Shelf 7", approx(1.5))
        assert copy.HighestSpeed.Value > 0
    finally:
        FreeCAD.closeDocument(reopened.Name)


def test_a_curve_file_is_taken_into_the_document(document, tmp_path):
    (tmp_path / "curve.csv").write_text("rpm,torque\n0,2\n4000,1\n")
    drive = api.create_drive(document, design_from_dict(ROUTER))
    drive.MotorCurve = str(tmp_path / "curve.csv")
    document.recompute()
    assert drive.MotorCurve == "0 2; 4000 1"
