"""The shipped motors, users' own, and the stepper estimate against the published curves."""

import math
from dataclasses import replace

import numpy as np
import pytest
from helpers.checking import PLAIN, changed, design, report
from pytest import approx

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.checks.mechanics import stepper
from BallScrewWorkbench.checks.rules.motor_doubts import motor_doubts
from BallScrewWorkbench.design.design import Design
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.files.writing import design_to_dict
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.torque_curves import read_curves

CATALOG = load_catalog()
MOTORS = CATALOG.of_category("motor")

# A second, model-labelled reading, from the makers' sheets. Mend a cell only from the sheet.
STEPPER_COLUMNS = (
    "holding_torque rated_current resistance inductance step_angle inertia width hole_square "
    "pilot_diameter pilot_length shaft_diameter shaft_length length"
)
STEPPERS = {
    "34HS31-6004D-E1000": "4.8 6 0.42 3.5 1.8 - 86 69.6 73 2 14 37 96.5",
    "34HS59-5004S": "13 5 1 11 1.8 3600e-7 86 69.6 73 1.6 14 37 151.5",
    "LDO-42STH48-2504AH": "0.55 2.5 1.2 1.5 1.8 84.5e-7 42.3 31 22 2 5 24 48",
    "LDO-42STH48-2804AH": "0.42 2.8 0.7 0.6 1.8 84.5e-7 42.3 31 22 2 5 24 48",
    "LDO-57STH41-2804MAC": "0.6 2.8 0.7 1.4 0.9 120e-7 56.4 47.14 38.1 1.6 5 24 41",
    "ST6018M2008-A series": "1.95 1.41 4 18.4 1.8 4e-5 60 47.14 38.1 1.6 8 20.6 56",
    "ST6018M2008-A parallel": "1.95 2.82 1 4.6 1.8 4e-5 60 47.14 38.1 1.6 8 20.6 56",
}
SERVO_COLUMNS = (
    "rated_torque peak_torque rated_rpm max_rpm inertia max_inertia_ratio radial_load mass "
    "pilot_diameter shaft_diameter shaft_length length"
)
SERVOS = {
    "R88M-G05030": "0.16 0.45 3000 5000 0.025e-4 30 68 0.3 30 8 25 72",
    "R88M-G10030": "0.32 0.9 3000 5000 0.051e-4 30 68 0.5 30 8 25 92",
    "R88M-G20030": "0.64 1.78 3000 5000 0.14e-4 30 245 0.8 50 11 30 79.5",
    "R88M-G40030": "1.3 3.67 3000 5000 0.26e-4 30 245 1.2 50 14 30 99",
    "R88M-G75030": "2.4 7.05 3000 4500 0.87e-4 20 392 2.3 70 19 35 112.2",
    "R88M-G1K030T": "3.18 9.1 3000 5000 1.69e-4 15 392 4.5 80 19 55 175",
    "R88M-G1K530T": "4.77 12.8 3000 5000 2.59e-4 15 490 5.1 95 19 55 180",
    "R88M-G1K020T": "4.8 13.5 2000 3000 6.17e-4 10 490 6.8 110 22 55 150",
    "R88M-G1K520T": "7.15 19.6 2000 3000 11.2e-4 10 490 8.5 110 22 55 175",
    "R88M-G90010T": "8.62 18.4 1000 2000 11.2e-4 10 686 8.5 110 22 70 175",
}
# The knee of the peak torque, and the peak and continuous torques at top speed.
CORNERS = {
    "R88M-G20030": (4500, 1.5, 0.38), "R88M-G40030": (3800, 1.7, 0.78),
    "R88M-G75030": (3600, 4, 1), "R88M-G1K030T": (3600, 4.8, 0), "R88M-G1K530T": (3500, 3.6, 0),
    "R88M-G1K020T": (2200, 5.5, 3.2), "R88M-G1K520T": (2200, 14.3, 4.7),
    "R88M-G90010T": (1600, 10, 4.31),
}  # fmt: skip


@pytest.mark.parametrize(
    ("columns", "rows"), [(STEPPER_COLUMNS, STEPPERS), (SERVO_COLUMNS, SERVOS)]
)
def test_the_shipped_motors_are_what_was_read(columns, rows):
    for name, cells in rows.items():
        shipped = [getattr(CATALOG.find(name), column) for column in columns.split()]
        assert shipped == [None if c == "-" else approx(float(c)) for c in cells.split()], name


def test_the_servo_curves_are_what_was_read():
    for name, corners in CORNERS.items():
        motor = CATALOG.find(name)
        peak, rated = (
            read_curves(text)[0].points for text in (motor.curve, motor.continuous_curve)
        )
        assert (peak[1][0], peak[2][1], rated[2][1]) == corners


def test_every_row_has_its_source_and_trust_and_is_plausible():
    for motor in MOTORS:
        assert "model-transcribed" in motor.source
        rating = "holding_torque" if motor.holding_torque else "rated_torque"
        assert (rating in motor.unverified) != motor.source.startswith("Data sheet"), motor.name
        assert motor_doubts(Design(motor_model=motor).chosen_motor) == []
        if motor.rated_power and motor.rated_rpm:
            power = motor.rated_torque * motor.rated_rpm * math.pi / 30
            assert power == approx(motor.rated_power, rel=0.06), motor.name


@pytest.fixture(scope="module")
def measured():
    """By motor: T0, Tv and the published torque at each point of its curves."""
    found = {}
    for model in MOTORS:
        for curve in read_curves(model.curve):
            motor = Design(motor_model=model).chosen_motor
            motor = replace(motor, supply_voltage=curve.voltage, current=curve.current)
            if not stepper.lacks_for_estimate(motor):
                rpm, torque = np.transpose(curve.points)
                standing = np.full_like(rpm, stepper.standing_torque(motor))
                points = standing, stepper.voltage_limited_torque(motor, rpm), torque
                found[model.name] = np.hstack([found.get(model.name, np.empty((3, 0))), points])
    return found


def over_published(points, current_factor, voltage_factor):
    return np.minimum(current_factor * points[0], voltage_factor * points[1]) / points[2]


def test_the_estimate_holds_for_motors_that_were_left_out_of_the_fit(measured):
    factors, ratios = np.arange(0.4, 1, 0.01), []
    for name, points in measured.items():
        others = np.hstack([each for other, each in measured.items() if other != name])
        tried = over_published(others, factors[:, None, None], factors[None, :, None])
        errors = (np.log(tried) ** 2).mean(axis=-1)
        fitted = factors[list(np.unravel_index(errors.argmin(), errors.shape))]
        assert fitted == approx([stepper.CURRENT_FACTOR, stepper.VOLTAGE_FACTOR], abs=0.09)
        ratios += list(over_published(points, *fitted))
    ratios = np.array(ratios)
    assert (len(measured), len(ratios)) == (9, 147)
    assert np.abs(ratios - 1).mean() < 0.15
    assert (stepper.SAFE_SHARE * ratios <= 1).mean() > 0.99


def test_the_estimate_has_the_spread_that_the_report_states(measured):
    points = np.hstack(list(measured.values()))
    ratios = over_published(points, stepper.CURRENT_FACTOR, stepper.VOLTAGE_FACTOR)
    assert [ratios.min(), ratios.max()] == approx([0.59, 1.49], abs=0.005)
    assert (stepper.SAFE_SHARE * ratios <= 1).mean() > 0.98


def test_a_key_overrides_the_row_and_doubtful_values_are_named():
    found = report(PLAIN, motor={"model": "23hs30-2804s", "supply_voltage": 48, "inertia": 1e-4})
    assert found.values["inertia_ratio"] == approx(found.values["load_inertia"] / 1e-4)
    (note,) = (note for note in found.assumptions if note.startswith("Unverified for Stepper"))
    assert "holding torque" in note and "inertia" not in note


def test_an_own_motor_comes_from_a_file_and_travels_with_the_design(tmp_path):
    (tmp_path / "m.csv").write_text(
        "designation,rated_torque (Ncm),peak_torque,inertia (g cm2),curve\n"
        "Shelf 7,130,4,480,0 4; 2400 2\n"
    )
    own = design_from_dict(changed(PLAIN, motor={"model": "Shelf 7"}), load_catalog([tmp_path]))
    assert (own.chosen_motor.rated_torque, own.chosen_motor.inertia) == approx((1.3, 4.8e-5))
    assert design_from_dict(design_to_dict(own)) == own
    assert api.check(own).values["available_torque"] == approx(3)


def test_an_own_motors_faulty_curve_is_refused_with_its_place(tmp_path):
    (tmp_path / "m.csv").write_text("designation,holding_torque,curve\nA,2,fast: 300 1\n")
    with pytest.raises(InputError, match=r"m\.csv.*curve.*36 V"):
        load_catalog([tmp_path]).find("A")


def test_a_nuts_own_columns_are_not_taken_for_a_motors(tmp_path):
    (tmp_path / "n.csv").write_text(
        "designation,nominal_diameter,lead,shaft_lengths,frames\nMine,16,5,long,two\n"
    )
    assert dict(load_catalog([tmp_path]).nut("Mine").extra).keys() == {"shaft_lengths", "frames"}


def test_a_misspelt_model_gets_suggestions():
    with pytest.raises(InputError, match=r"motor\.model.*23HS30-2804S"):
        design(PLAIN, motor={"model": "23HS30-2840S"})


@pytest.mark.parametrize(
    "motor", [{"model": "34HS31-6004D-E1000", "supply_voltage": 60}, {"model": "R88M-G20030"}]
)
def test_selection_offers_only_what_the_motor_can_run(motor):
    duty = {"screw": {"stroke": 500}, "motion": {"mass": 40, "speed": 150, "force": 300}}
    picks = api.select(design_from_dict(duty | {"motor": motor}), maker="Generic").picks
    assert picks
    assert {api.check(pick.design)["peak_torque"].verdict for pick in picks} == {"pass"}
