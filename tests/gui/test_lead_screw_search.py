"""A lead screw that is named by its thread, in the drive panel."""

from helpers import gui_panel as panel
from helpers import gui_user as user


def test_the_search_finds_a_designation(document):
    user.run("BallScrew_NewDrive")
    panel.pick_part("T8x8 300mm LH")
    user.press_task_button("Ok")
    drive = document.Drive
    assert (drive.NutModel, drive.Hand, drive.OverallLength.Value) == ("Tr8x8", "Left", 300)
    assert drive.Shaft.Shape.isValid()
