"""A drive train in the parts list, with the bolts that hold it."""

import math

from helpers.trains import JAW, MOUNTED, STEPPER, axis
from pytest import approx

from BallScrewWorkbench import api


def bought(design):
    """The quantity of each order code beyond the screw and its supports."""
    items = api.parts_list(design)
    return {e.order_code: e.quantity for e in items if e.category not in ("screw", "support")}


def item(design, category):
    return next(each for each in api.parts_list(design) if each.category == category)


def test_a_plate_comes_with_its_bolts():
    """M5 through a 6 mm flange into 8 mm of plate; M6 through the plate and 1.5 · d beyond."""
    assert bought(MOUNTED["end plate"]()) == {
        "23HS30-2804S": 1,
        "ROTEX GS 14 80 ShA": 1,
        "": 1,
        "ISO 4762 M5 × 12": 4,
        "ISO 4762 M6 × 20": 2,
    }


def test_bolts_do_not_bottom_in_a_tapped_motor():
    """Its M3 holes are 4.5 mm deep, behind 6 mm of bracket."""
    assert bought(MOUNTED["tapped motor"]())["ISO 4762 M3 × 10"] == 4


def test_slots_take_bolts_with_nuts_and_washers():
    found = bought(MOUNTED["folded belt"]())
    assert [found[code] for code in ("ISO 4762 M5 × 25", "ISO 4032 M5", "ISO 7089 5")] == [4] * 3
    assert found["20-5M-15"] == found["40-5M-15"] == 1


def test_a_bought_bracket_has_its_own_thread_for_the_motor():
    found = bought(MOUNTED["bought bracket"]())
    assert (found["ISO 4762 M4 × 16"], found["ISO 4762 M6 × 55"]) == (4, 4)


def test_spacers_are_listed_with_their_length():
    items = api.parts_list(MOUNTED["plate on spacers"]())
    spacer = next(each for each in items if "Spacer" in each.description)
    length = float(spacer.description.split("× ")[1].split()[0])
    assert spacer.quantity == 4
    assert spacer.mass == approx(2.7e-6 * math.pi / 4 * (12**2 - 6.6**2) * length, rel=0.02)


def test_the_plate_weighs_what_its_sizes_give():
    plate = item(MOUNTED["end plate"](), "mount")
    area = 64 * 74 - math.pi / 4 * (38.2**2 + 4 * 5**2 + 2 * 6.6**2)
    assert "64 × 74 × 8 mm" in plate.description
    assert plate.mass == approx(2.7e-6 * 8 * area, rel=0.01)


def test_two_screws_need_two_of_everything():
    train = STEPPER | JAW | {"mount": "plate"}
    one, two = (bought(axis(train, motion={"screws": count})) for count in (1, 2))
    assert two == {code: 2 * quantity for code, quantity in one.items()}


def test_what_rests_on_the_frame_size_carries_a_caution():
    design = axis({"frame": "NEMA 23", "holding_torque": 1.9, "mount": "plate"} | JAW)
    assert item(design, "motor").description == "Stepper motor, NEMA 23, 1.9 N·m"
    assert item(design, "motor").order_code == ""
    assert all(
        "frame size" in item(design, each).caution for each in ("motor", "coupling", "mount")
    )


def test_a_belt_is_ordered_by_its_length():
    pulleys = {"motor_pulley": "20-5M-15", "screw_pulley": "20-5M-15", "belt_length": 400}
    belt = item(axis(STEPPER | pulleys), "belt")
    assert (belt.order_code, belt.caution) == ("HTD 5M 400-15", "")
    assert "80 teeth" in belt.description and "150.00 mm" in belt.remark


def test_a_plate_that_is_too_thin_to_tap_takes_nuts():
    found = bought(axis(STEPPER | JAW | {"mount": "plate", "mount_thickness": 3}))
    assert (found["ISO 4762 M5 × 20"], found["ISO 4032 M5"]) == (4, 4)
