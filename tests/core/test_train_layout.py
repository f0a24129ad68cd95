"""Where motor, coupling, belt and mount stand, from the parts' printed dimensions."""

import math
import re

import pytest
from helpers.trains import BELT, JAW, STEPPER, axis, in_bracket, large
from pytest import approx

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.motor_frames import frame_sizes
from BallScrewWorkbench.catalog.tables import table
from BallScrewWorkbench.design.files.writing import design_to_dict
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.solids.drive import drive_parts

TIP = -54  # of a BK12's shaft end: 39 mm of journal and thread, and a stub of 15 mm
PLATE = {"mount": "plate"}


def stations(design):
    return {role: pose.origin[2] for role, pose in lay_out(design).items()}


def recipes(design):
    return {part.role: part.recipe for part in drive_parts(design)}


def test_both_shafts_fill_their_hubs():
    """ROTEX GS 14: 35 mm long, with hubs of 11 mm. The motor's shaft is 21 mm long."""
    found = stations(axis(STEPPER | JAW | PLATE))
    assert found["coupling"] == TIP + 11 - 35
    assert found["motor"] == found["motor_mount"] == found["coupling"] + 11 - 21


def test_a_hub_that_is_longer_than_the_stub_stops_at_the_lock_thread():
    design = axis(STEPPER | {"coupling": "ROTEX GS 19"})
    assert stations(design)["coupling"] + 66 == -39
    assert install(design).train.screw_engagement == 15


def test_a_coupling_that_is_wider_than_the_pilot_stays_clear_of_the_plate():
    design = axis({"model": "LDO-42STH48-2504AH", "mount_thickness": 15} | JAW | PLATE)
    found = stations(design)
    assert found["coupling"] - found["motor"] == 16
    assert install(design).train.motor_engagement == 24 - 16


def test_a_drive_train_moves_no_other_part():
    bare = lay_out(axis({}))
    for train in (STEPPER | JAW | PLATE, STEPPER | BELT | PLATE):
        assert {role: lay_out(axis(train))[role] for role in bare} == bare


def test_a_motor_that_only_has_ratings_is_no_part():
    design = axis({"peak_torque": 2, "inertia": 3e-5, "ratio": 2, "belt_force": 100})
    assert list(recipes(design)) == ["shaft", "nut", "drive_support", "far_support"]
    assert install(design).train is None


def test_the_bought_bracket_has_its_measured_holes():
    """The motor's face is 84 mm from the block's outer face, and 29 mm from the nearer holes."""
    design = in_bracket()
    found = stations(design)
    holes = [
        (hole.centre[0], hole.centre[1], hole.centre[2] + found["drive_support"] - found["motor"])
        for hole in recipes(design)["drive_support"].holes
    ]
    assert found["motor"] == -84
    assert sorted(holes) == [(x, -22, z) for x in (-23, 23) for z in (29, 74)]
    assert "measured" in " ".join(api.check(design).assumptions)


@pytest.mark.parametrize("drive_end", ["", "fixed", "hm10-57", "HM1057"])
def test_a_bought_bracket_may_be_named_as_the_mount(drive_end):
    named = axis(STEPPER | JAW | {"mount": "HM10-57"}, drive_end, "SFU1204-3", "BF10")
    assert named == in_bracket()


@pytest.mark.parametrize("length", [300, 375, 1000])
def test_the_belt_is_as_long_as_the_path_round_its_pulleys(length):
    """Against the perimeter of the hull of the two pitch circles, by Cauchy's formula."""
    design = axis(STEPPER | BELT | {"belt_length": length, "belt_layout": "outboard"})
    distance = lay_out(design)["motor"].origin[0]
    small, big, steps = 50 / math.pi, 100 / math.pi, 20_000
    angles = (math.tau * (n + 0.5) / steps for n in range(steps))
    reaches = (max(big, distance * math.cos(angle) + small) for angle in angles)
    assert sum(reaches) * math.tau / steps == approx(length, abs=1e-3)


def test_a_wanted_centre_distance_takes_the_nearest_whole_belt():
    equal = {"motor_pulley": "20-5M-15", "screw_pulley": "20-5M-15", "centre_distance": 101}
    belt = install(axis(STEPPER | equal)).train.plan.belt
    assert (belt.length, belt.centre_distance) == (300, 100)  # 2 · C + 20 teeth of 5 mm


@pytest.mark.parametrize(
    ("direction", "way"), [("left", (1, 0)), ("right", (-1, 0)), ("up", (0, 1)), ("down", (0, -1))]
)
@pytest.mark.parametrize(("layout", "shaft"), [("folded", -1), ("outboard", 1)])
def test_the_pulleys_line_up_on_any_side(direction, way, layout, shaft):
    design = axis(STEPPER | BELT | PLATE | {"belt_direction": direction, "belt_layout": layout})
    poses = lay_out(design)
    x, y, _ = poses["motor"].origin
    assert (x / math.hypot(x, y), y / math.hypot(x, y)) == way
    assert poses["motor"].z_axis[2] == shaft
    # The toothed part of both is 20.5 mm wide; they are 26 and 28 mm long.
    plane = poses["screw_pulley"].along(28 - 10.25)[2]
    assert poses["motor_pulley"].along(26 - 10.25)[2] == approx(plane)
    assert poses["timing_belt"].origin[2] == approx(plane)


def test_each_frame_has_the_sizes_of_a_motor_in_the_catalogue():
    motors = api.load_catalog().of_category("motor")
    for frame in (row["frame"] for row in table("motors/tables/frames")):
        own = [motor for motor in motors if motor.frame == frame]
        for column, size in frame_sizes(frame).items():
            assert size in [getattr(motor, column) for motor in own], (frame, column)


def test_what_comes_from_the_frame_is_marked_until_it_is_given():
    by_frame = axis({"frame": "nema23", "holding_torque": 1.9})
    assert (by_frame.motor_part.hole_square, by_frame.motor_part.pilot_diameter) == (47.14, 38.1)
    assert "shaft diameter" in " ".join(recipes(by_frame)["motor"].notes)
    own = axis({"frame": "NEMA 23", "shaft_diameter": 8, "length": 82}).motor_part
    assert (own.shaft_diameter, own.length) == (8, 82)
    assert "width" in own.estimated and not {"shaft_diameter", "length"} & set(own.estimated)
    assert not axis(STEPPER).motor_part.estimated


def test_a_bolt_circle_replaces_the_hole_square_of_the_row():
    motor = axis(STEPPER | {"bolt_circle": 65}).motor_part
    assert motor.hole_offset == approx(65 / 2 / math.sqrt(2))


@pytest.mark.parametrize(
    ("design", "reason"),
    [
        (lambda: axis(STEPPER | JAW | PLATE, "fixed"), "no drive stub"),
        (lambda: axis(STEPPER | BELT, screw={"rotating": "nut"}), "rotating nut"),
        (lambda: axis(STEPPER | {"ratio": 2}), "not described"),
    ],
)
def test_a_train_that_has_no_place_is_checked_and_listed_but_not_drawn(design, reason):
    design = design()
    assert not recipes(design)["motor"].bodies
    assert reason in recipes(design)["motor"].notes[0]
    assert reason in " ".join(api.check(design).assumptions)
    assert "23HS30-2804S" in [item.order_code for item in api.parts_list(design)]


def test_what_reaches_below_the_bed_is_named():
    """A BK12's axis is 25 mm high, and the motor 57.3 mm wide."""
    assert "Motor 3.65 mm" in " ".join(install(axis(STEPPER | JAW)).notes)


@pytest.mark.parametrize(
    ("design", "message"),
    [
        (lambda: axis(STEPPER | {"frame": "NEMA 34"}), "has the frame NEMA 23"),
        (lambda: axis({"frame": "60 mm", "holding_torque": 3} | PLATE), "Give motor.hole_square"),
        (lambda: in_bracket({"frame": "NEMA 42"}), "fits HM10-57 is not known"),
        (lambda: in_bracket(STEPPER | {"hole_diameter": 3.5}), "is tapped M4"),
        (lambda: axis(PLATE), "give motor.model or motor.frame"),
        (lambda: axis(STEPPER | {"mount": "shelf"}), "plate, bracket, HM10-57"),
        (lambda: axis(STEPPER | {"mount": "HM10-57"}), "takes the place of BK12"),
        (lambda: axis({"frame": "NEMA 24"} | PLATE), "Give motor.hole_square"),
        (lambda: axis({"model": "SGM7J-01A"} | PLATE), "motor.width, motor.pilot_diameter"),
        (lambda: axis(STEPPER | {"mount": "bracket"}, "FK12"), "FK 12 has none"),
        (lambda: axis(STEPPER | BELT | {"mount": "bracket"}), "in the way of the belt"),
        (lambda: axis(STEPPER | PLATE | {"mount_hole_spacing": 5}), "at least 12 mm"),
        (lambda: axis(STEPPER | BELT | JAW), "not both"),
        (lambda: axis({"motor_pulley": "20-5M-15"}), "motor.screw_pulley is missing"),
        (lambda: axis(BELT | {"screw_pulley": "40-5M-09"}), "the same belt"),
        (lambda: axis(BELT | {"ratio": 3}), "the pulleys give 2"),
        (lambda: axis(BELT | {"belt_length": 402}), "400 and 405 mm"),
        (lambda: axis(BELT | {"belt_length": 100}), "The shortest belt"),
        (lambda: axis(BELT | {"centre_distance": 5}), "The shortest belt"),
        (lambda: axis(STEPPER | {"shaft_diameter": 40}), "too large for motor.pilot_diameter"),
        (lambda: axis(STEPPER | {"hole_square": 60}), "too large for motor.width"),
        (lambda: axis(JAW, screw={"rotating": "nut"}), "driven by a belt"),
        (lambda: in_bracket(STEPPER | PLATE), "carries the motor itself"),
        (lambda: in_bracket(STEPPER | BELT), "needs a coupling"),
        (lambda: in_bracket({"frame": "NEMA 34"}), "does not fit HM10-57"),
        (lambda: in_bracket(STEPPER | {"shaft_length": 35}), "up to 29 mm long"),
        (lambda: in_bracket({"coupling": "ROTEX GS 19"}), "diameter of 32 mm"),
        (lambda: axis({}, "BK10", "SFU1204-3", "HM10-57"), "belongs at the drive end"),
        (lambda: large({"coupling": "ROTEX GS 15"}), "ROTEX GS 14"),
    ],
)
def test_what_cannot_be_put_together_is_refused_with_its_cause(design, message):
    with pytest.raises(api.InputError, match=message):
        api.check(design())


def test_the_shortest_belt_that_an_error_names_is_accepted():
    with pytest.raises(api.InputError) as error:
        install(axis(STEPPER | BELT | PLATE | {"belt_length": 100}))
    length, distance = map(float, re.findall(r"([\d.]+) mm", str(error.value)))
    for setting in ({"belt_length": length}, {"centre_distance": distance}):
        assert install(axis(STEPPER | BELT | PLATE | setting)).train.plan.belt.length == length


@pytest.mark.parametrize("train", [STEPPER | JAW | PLATE, STEPPER | BELT, {"frame": "60 mm"}])
@pytest.mark.parametrize("embed", [None, True])
def test_a_design_file_keeps_the_train(train, embed):
    design = axis(train)
    assert api.design_from_dict(design_to_dict(design, embed)) == design


@pytest.mark.parametrize(("width", "square"), [("42 mm", 31), ("57", 47.14), ("86mm", 69.6)])
def test_a_steppers_width_stands_for_its_nema_frame(width, square):
    design = axis({"frame": width, "holding_torque": 0.5})
    assert design.motor_part.hole_square == square
    assert "hole square" in " ".join(api.check(design).assumptions)


def test_a_belt_drive_leaves_room_for_a_mount():
    assert (
        stations(axis(STEPPER | BELT))["motor"] == stations(axis(STEPPER | BELT | PLATE))["motor"]
    )


def test_a_belt_without_a_motor_clears_the_screw_on_its_own_side():
    # Equal pulleys of 100 mm circumference stand (200 - 100) / 2 = 50 mm apart. With Ø36 flanges
    # and 5 mm of play, that clears the nut's 24 mm above, but not the BK12's 30 mm to the side.
    belt = {"motor_pulley": "20-5M-15", "screw_pulley": "20-5M-15", "belt_length": 200}
    above = install(axis(belt | {"belt_direction": "up"}))
    assert above.train.centre_distance == approx(50)
    with pytest.raises(api.InputError, match="too short"):
        install(axis(belt | {"belt_direction": "left"}))
