"""What `install` measures from poses."""

import math
from dataclasses import replace

import pytest
from helpers.geometry import at, drive

from BallScrewWorkbench.design.installation import Mismatch
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.pose import Pose, on_axis

DESIGN = drive(housing="DSG20H", position=100)
NOMINAL = install(DESIGN)


def moved(role, by=(0, 0, 0), design=DESIGN, **axes):
    poses = lay_out(design)
    origin = tuple(a + b for a, b in zip(poses[role].origin, by, strict=True))
    return install(design, {**poses, role: replace(poses[role], origin=origin, **axes)})


@pytest.mark.parametrize("flange_toward", ["drive_end", "far_end"])
@pytest.mark.parametrize("mounting", "AB")
@pytest.mark.parametrize("ends", [("BK15", "BF15"), ("FK15", "FK15"), ("EK15", "FF15")])
def test_the_layout_is_seated(ends, mounting, flange_toward):
    mountings = {"drive_mounting": mounting, "far_mounting": mounting}
    installed = install(
        drive("EBB 2005-3", *ends, mountings, flange_toward=flange_toward, position=33)
    )
    for end in (installed.drive_end, installed.far_end):
        assert (end.offset, end.tilt, end.seat_error) == (0, 0, 0)
    assert installed.nut_station == installed.travel_start + 33
    assert installed.mismatches == ()


def test_turns_about_the_axis_make_no_difference():
    turned = {
        role: on_axis(pose.origin[2], pose.z_axis[2] < 0, 37 * index)
        for index, (role, pose) in enumerate(lay_out(DESIGN).items())
    }
    assert install(DESIGN, turned) == NOMINAL


def test_a_moved_unit_changes_span_and_seat():
    far = moved("far_support", (0.3, 0.4, 4))
    assert far.span == NOMINAL.span + 4
    assert (far.far_end.offset, far.far_end.seat_error) == (0.5, 4)
    assert far.far_end.seat_tolerance == (20 - 9) // 2  # a 6002 in a BF 15
    assert moved("drive_support", (0, 0, -2)).drive_end.seat_error == 2


def test_a_tilt_about_the_face_also_moves_the_bearing():
    angle = math.radians(2)
    end = moved("drive_support", z_axis=(0, math.sin(angle), math.cos(angle))).drive_end
    assert (end.tilt, end.offset) == pytest.approx((2, (6 + 9) * math.sin(angle)))


def test_a_unit_turned_end_for_end_shows():
    about_bearing = moved("drive_support", (0, 0, -30), z_axis=(0, 0, -1))
    assert about_bearing.drive_end.seat_error == 0
    assert "end for end" in about_bearing.mismatches[0].message
    floating = moved("far_support", z_axis=(0, 0, 1)).far_end
    assert floating.seat_error == -(2 * 5 + 9)


def test_units_as_placed_limit_the_room():
    installed = moved("far_support", (0, 0, -100))
    face = lay_out(DESIGN)["far_support"].origin[2] - 100
    assert installed.room == (NOMINAL.room[0], face - installed.nut_length / 2)
    assert moved("drive_support", (0, 0, 60)).room[0] == 60 + installed.nut_length / 2


def test_a_housing_longer_than_its_nut_gets_room_and_limits_it():
    design = drive("SFU1605-3", "BK12", "BF12", housing="DSG16H", overrun=0)
    poses = lay_out(at(design, 600))
    assert poses["housing"].origin[2] + 40 < poses["far_support"].origin[2]
    assert install(design).room[1] == install(design).travel_start + 600
    face = poses["far_support"].origin[2] - 50
    # The nut is 42 long with a 10 mm flange, and the housing 40.
    assert moved("far_support", (0, 0, -50), design).room[1] == face - (40 + 10 - 42 / 2)


def test_the_nut_is_measured():
    installed = moved("nut", (0, 0.2, 5000))
    assert (installed.nut_station, installed.nut_offset) == (NOMINAL.nut_station + 5000, 0.2)
    assert [each.role for each in installed.mismatches] == ["housing"]


@pytest.mark.parametrize("role", ["drive_support", "far_support", "nut", "housing"])
def test_a_missing_part_is_reported_once(role):
    poses = {key: pose for key, pose in lay_out(DESIGN).items() if key != role}
    installed = install(DESIGN, poses)
    assert [each.role for each in installed.mismatches] == [role]
    given = Mismatch(role, "Deleted.", "Undo.")
    assert install(DESIGN, poses, mismatches=[given]).mismatches == (given,)


def test_a_missing_unit_frees_its_end():
    installed = install(DESIGN, {"shaft": Pose(), "nut": lay_out(DESIGN)["nut"]}, incline=90)
    assert (installed.far_end.condition, installed.far_end.unit) == ("free", None)
    assert (installed.span, installed.incline) == (installed.overall_length, 90)
