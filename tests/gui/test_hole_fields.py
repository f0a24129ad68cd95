from helpers import gui_panel as panel
from helpers import gui_user as user


def test_the_panel_replaces_inferred_holes(document):
    user.run("BallScrew_NewNut")
    panel.pick_part("BNF 2005-5", "THK BNF 2005-5")
    panel.pause()
    assert document.Nut.HoleBasis == "inferred"
    panel.enter(screw_hole_angles="0 100 260")
    panel.pause()
    assert document.Nut.HoleBasis == "user"
    assert "at 0°, 100°, 260°" in document.Nut.FlangeHoles
