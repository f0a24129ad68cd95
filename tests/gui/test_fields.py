import FreeCAD
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.qt import Qt, QtCore

IMPERIAL_DECIMAL = 3
POUND, INCH, GRAVITY = 0.45359237, 25.4, 9.80665


@pytest.fixture
def imperial(drive, document):
    user.settle()
    if hasattr(document, "UnitSystem"):  # from FreeCAD 1.0 on
        document.UnitSystem = IMPERIAL_DECIMAL
    FreeCAD.Units.setSchema(IMPERIAL_DECIMAL)
    yield
    FreeCAD.Units.setSchema(0)


@pytest.fixture
def comma_locale():
    before = QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    yield
    QtCore.QLocale.setDefault(before)


def test_bare_numbers_take_the_unit_shown_and_others_their_own(drive):
    drive.Force = 0
    panel.edit(drive)
    assert panel.shown("motion.force") == "0 N"
    panel.enter(
        motion_force="150",
        motion_speed="0.2 m/s",
        motion_friction="0.003",
        screw_stroke="27 in",
        motor_peak_torque="425 oz-in",
        motor_inertia="0.48",
        motor_encoder_counts="1048576",
    )
    design = api.design_of(drive)
    assert (design.motion.force, design.motion.speed, design.motion.friction) == (150, 200, 0.003)
    assert design.screw.stroke == pytest.approx(27 * INCH)
    assert design.motor.peak_torque == pytest.approx(425 * POUND / 16 * GRAVITY * INCH / 1000)
    assert (design.motor.inertia, design.motor.encoder_counts) == (0.48e-4, 2**20)
    assert panel.shown("motion.speed") == "0.2 m/s"
    assert panel.shown("motor.encoder_counts") == "1048576"
    assert panel.reach("check.peak_torque").isVisible()
    panel.enter(motor_peak_torque="")
    assert api.design_of(drive).motor.peak_torque is None


def test_enter_goes_to_the_next_field_and_passing_through_changes_nothing(imperial, drive):
    before = api.design_of(drive)
    panel.edit(drive)
    user.find("screw.stroke").setFocus()
    for name in ("screw.stroke", "motion.mass", "motion.speed"):
        user.settle()
        assert user.find(name).hasFocus()
        user.press_key(user.find(name), Qt.Key.Key_Return)
    user.press_task_button("Ok")
    assert api.design_of(drive) == before


def test_imperial_units(imperial, drive):
    panel.edit(drive)
    assert [panel.shown(key) for key in ("screw.stroke", "motion.mass", "motion.speed")] == [
        "23.622 in",
        "132.277 lb",
        "393.701 in/min",
    ]
    panel.enter(screw_stroke="24", motion_mass="100", motion_speed="300", motion_force="50")
    design = api.design_of(drive)
    assert design.screw.stroke == pytest.approx(24 * INCH)
    assert design.motion.mass == pytest.approx(100 * POUND)
    assert design.motion.speed == pytest.approx(5 * INCH)
    assert design.motion.force == pytest.approx(50 * POUND * GRAVITY)


def test_a_comma_locale_takes_either_mark_and_refuses_a_doubt(comma_locale, drive):
    panel.edit(drive)
    assert panel.shown("motion.ramp_time") == "0,1 s"
    panel.enter(screw_stroke="600,5", motion_mass="80.5", motion_friction="0,003")
    design = api.design_of(drive)
    assert (design.screw.stroke, design.motion.mass, design.motion.friction) == (600.5, 80.5, 0.003)
    assert panel.shown("motion.mass") == "80,5 kg"
    panel.enter(screw_stroke="1.500")
    assert "ambiguous" in panel.verdict_text()
    assert panel.shown("screw.stroke") == "1.500"


def test_expressions_are_previewed_validated_and_kept(drive, document):
    table = document.addObject("Part::Box", "Table")
    table.Length = 450
    panel.edit(drive)
    panel.set_expression("screw.stroke", "Table.Length - 500 mm")
    assert "“Stroke” must be above 0" in panel.verdict_text()
    panel.set_expression("screw.stroke", "Table.Length + 50 mm")
    panel.set_expression("motion.mass", "3 * 25 kg")
    panel.set_expression("motion.friction", "1 / 100")
    assert (panel.shown("screw.stroke"), panel.shown("motion.mass")) == ("500 mm", "75 kg")
    user.press_task_button("Ok")
    assert document.UndoNames == ["Edit Router X"]
    table.Length = 550
    document.recompute()
    design = api.design_of(drive)
    assert (design.screw.stroke, design.motion.mass, design.motion.friction) == (600, 75, 0.01)


@pytest.mark.parametrize(("paper", "ink"), [("#f0f0f0", "black"), ("#202020", "white")])
def test_the_panel_takes_its_colours_from_the_theme(drive, paper, ink):
    panel.edit(drive)
    form = user.find("BallScrewPanel")
    form.setStyleSheet(f"QWidget {{ background: {paper}; color: {ink} }}")
    user.settle()
    image = form.grab().toImage()
    for name in ("verdict.headline", "check.life"):
        widget = user.find(name)
        corner = widget.mapTo(form, QtCore.QPoint(20, 0))
        shades = sorted(
            image.pixelColor(corner.x() + x, corner.y() + y).lightness()
            for x in range(60)
            for y in range(widget.height())
        )
        background = shades[len(shades) // 2]
        assert (background > 128) == (ink == "black"), name
        assert max(shades[-1] - background, background - shades[0]) > 150, name


@pytest.mark.parametrize("text", ["2 m/s2", "1 m 2 kg"])
def test_text_that_freecads_own_parser_throws_on_stays_as_typed(drive, text):
    panel.edit(drive)
    panel.enter(motion_acceleration=text)
    assert panel.shown("motion.acceleration")[:3] == text[:3]
