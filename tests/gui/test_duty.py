import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.qt import Qt


def steps(drive):
    return [(load.force, load.rpm, load.share) for load in api.design_of(drive).loads]


def test_moves_are_typed_into_a_table_and_come_back(drive):
    panel.edit(drive)
    panel.choose("duty.kind", "moves")
    for row, distance in enumerate(("0.2 m", "-200")):
        user.click(user.find("moves.add"))
        panel.fill_cell("moves", row, 0, distance)
    panel.fill_cell("moves", 1, 6, "soon")
    panel.pause()
    assert panel.verdict_text().startswith("Row 2, Dwell: ")
    panel.fill_cell("moves", 1, 6, "500 ms")
    user.press_key(user.find("moves"), Qt.Key.Key_Return)
    user.press_task_button("Ok")
    moves = api.design_of(drive).moves
    assert [(move.distance, move.dwell) for move in moves] == [(200, 0), (-200, 0.5)]
    panel.edit(drive)
    assert user.find("duty.kind").currentText() == "A cycle of moves"
    assert panel.column_of("moves") == ["200", "-200"]


def test_a_spectrum_is_imported_edited_and_given_up(drive, tmp_path):
    file = tmp_path / "spectrum.csv"
    file.write_text("force [kN];rpm;share\n0,5;1000;60\n1,5;200;40\n")
    panel.edit(drive)
    panel.choose("duty.kind", "spectrum")
    with user.choosing_file(file):
        user.click(user.find("loads.spectrum"))
    panel.pause()
    assert steps(drive) == [(500, 1000, 60), (1500, 200, 40)]
    assert drive.MeanRpm == pytest.approx(680)
    assert not user.find("motion.speed").isEnabled()
    user.click(user.find("loads.remove"))
    panel.pause()
    assert "add up to 60 %" in panel.verdict_text()
    panel.choose("duty.kind", "Out and back")
    assert steps(drive) == []
    assert panel.shown("motion.speed") == "10 m/min"
    assert panel.headline() == "The drive passes"


def test_a_trace_is_condensed_and_a_bad_file_changes_nothing(drive, tmp_path):
    trace, bad = tmp_path / "trace.csv", tmp_path / "bad.csv"
    trace.write_text("time,force,speed\n0,400,50\n3,800,25\n4,800,25\n")
    bad.write_text("time,force,speed\n0,400,50\n3,much,25\n")
    panel.edit(drive)
    panel.choose("duty.kind", "spectrum")
    for file in (trace, bad):
        with user.choosing_file(file):
            user.click(user.find("loads.trace"))
    assert "line 3" in user.take_message()
    panel.pause()
    # 50 mm/s on a 5 mm lead is 600 rpm.
    assert sorted(step for step in steps(drive) if step[2]) == [(400, 600, 75), (800, 300, 25)]


def test_acceleration_screws_and_counterweight_give_the_load_on_one_screw(drive):
    panel.edit(drive)
    panel.choose("orientation", "motor above")
    panel.enter(motion_friction="0", motion_resistance="0", motion_force="0")
    panel.enter(motion_acceleration="2 m/s²", motion_screws="2", motion_counterweight="200 N")
    load = drive.MaxAxialLoad.getValueAs("N").Value
    assert load == pytest.approx((60 * (9.807 + 2) - 200) / 2, rel=1e-3)
    panel.enter(motion_counterweight="40")
    assert "“Counterweight”" in panel.verdict_text()
    panel.enter(motion_counterweight="", motor_ratio="3:2")
    panel.choose("motion.moving_part", "Frame")
    design = api.design_of(drive)
    assert (design.motor.ratio, design.motion.moving_part) == (1.5, "frame")
