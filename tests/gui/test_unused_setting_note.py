from helpers import gui_panel as panel
from helpers import gui_user as user


def test_the_panel_names_a_setting_that_has_no_effect_by_its_label(drive):
    panel.edit(drive)
    assert "no effect" not in user.find("assumptions").text()
    panel.enter(motor_microsteps="16")
    panel.pause()
    assert (
        "“Microsteps” had no effect on the results. It applies only together with “Step angle”."
        in user.find("assumptions").text()
    )
