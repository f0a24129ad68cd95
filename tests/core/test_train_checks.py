"""The checks of a coupling and of a timing belt, against closed forms and printed limits."""

import math

import numpy as np
import pytest
from helpers.trains import BELT, JAW, STEPPER, axis, displaced, in_bracket, large
from pytest import approx

from BallScrewWorkbench import api
from BallScrewWorkbench.checks.run import RULES, run_checks

OWN = {"designation": "D25L30", "rated_torque": 5, "outer_diameter": 25, "length": 30}
OWN |= {"hub_length": 10, "element": "jaw"}
SERVO = {"model": "R88M-G40030"}


def test_a_drive_without_these_parts_has_none_of_their_checks():
    own = {rule.id for rule in RULES if rule.only_with}
    assert own and not own & {check.id for check in api.check(axis(STEPPER)).checks}


def test_a_size_alone_means_the_weakest_spider_and_says_so():
    design = axis(STEPPER | JAW)
    assert (design.coupling.rated_torque, design.coupling.max_bore) == (4, 16)
    assert "lowest rating" in " ".join(api.check(design).assumptions)
    assert axis({"coupling": "rotex gs14 98ShA"}).coupling.rated_torque == 12.5


def test_of_two_editions_the_lower_torque_is_used():
    assert axis({"coupling": "ROTEX GS 19 98 ShA"}).coupling.rated_torque == 17


@pytest.mark.parametrize(
    ("design", "verdict", "words"),
    [
        (lambda: axis(STEPPER | JAW), "pass", "fills 11 mm of its 11 mm hub"),
        (lambda: axis(STEPPER | {"coupling": "ROTEX GS 7"}), "fail", "takes at most 7 mm"),
        (lambda: axis(STEPPER | {"coupling": "ROTEX GS 24"}), "fail", "smallest bore"),
        (lambda: axis(STEPPER | {"coupling": "ROTEX GS 19"}), "warn", "15 mm of its 25 mm hub"),
        (lambda: axis(STEPPER | JAW | {"shaft_length": 8}), "fail", "must fill 6.35 mm"),
        (lambda: axis({"frame": "NEMA 23"} | JAW), "warn", "usual shaft of the frame size"),
        (lambda: axis(JAW), "warn", "motor's shaft is not known"),
        (lambda: axis(STEPPER | JAW, "fixed"), "warn", "no drive stub"),
        (lambda: axis(STEPPER | {"coupling": "MJC-30-WH"}), "warn", "is not known"),
        (lambda: axis(STEPPER, coupling=OWN), "warn", "bores that D25L30 comes with"),
        (
            lambda: axis(STEPPER, coupling=OWN | {"motor_bore": 8, "screw_bore": 10}),
            "fail",
            "6.35 mm, but D25L30 is bored to 8 mm",
        ),
        (
            lambda: axis(STEPPER, coupling=OWN | {"motor_bore": "1/4 in", "screw_bore": 10}),
            "pass",
            "fills 10 mm",
        ),
    ],
)
def test_each_bore_is_checked_against_its_shaft(design, verdict, words):
    check = api.check(design())["coupling_fit"]
    assert check.verdict == verdict and words in check.message


def test_in_a_bought_bracket_the_shafts_share_what_there_is():
    """Between the motor's tip at 21 mm and the stub's at 30 mm, 26 mm of coupling are left."""
    train = api.check(in_bracket()).installation.train
    assert train.screw_engagement == train.motor_engagement == 13


def test_the_coupling_is_accelerated_too():
    """A solid aluminium cylinder of Ø30 × 35 mm, at 200 mm/s² on a 5 mm lead."""
    inertia, angular = 2700 * math.pi / 32 * 0.03**4 * 0.035, 200 / 5 * math.tau
    bare, coupled = (api.check(axis(STEPPER | more)).values for more in ({}, JAW))
    assert coupled["transmission_inertia"] == approx(inertia)
    assert coupled["peak_torque"] - bare["peak_torque"] == approx(inertia * angular)
    assert coupled["coupling_torque"] == approx(bare["screw_torque"] + inertia * angular)
    given = api.check(axis(STEPPER | JAW | {"coupling_inertia": 1e-4})).values
    assert given["load_inertia"] - bare["load_inertia"] == approx(1e-4)


def test_the_coupling_must_carry_the_duty_and_should_survive_a_blocked_axis():
    small = {"coupling": "ROTEX GS 12"}  # 3 N·m
    assert api.check(axis(STEPPER | small))["coupling_torque"].verdict == "pass"
    assert api.check(axis(SERVO | small))["coupling_torque"].verdict == "warn"  # 3.67 N·m
    loaded = api.check(axis(small, motion={"force": 4000}))["coupling_torque"]
    assert (loaded.verdict, loaded.capacity) == ("fail", 3)
    assert loaded.demand == approx(4000 * 0.005 / math.tau / 0.9, rel=0.06)


@pytest.mark.parametrize(
    ("shift", "verdict"), [(0.0, "pass"), (0.2, "pass"), (0.22, "fail"), (-0.22, "fail")]
)
def test_an_offset_motor_is_held_to_the_printed_limit(shift, verdict):
    """KTR allows size 14 with the softest spider 0.21 mm."""
    found = run_checks(displaced(axis(STEPPER | JAW), "motor", shift=(0, shift, 0)))
    assert found["coupling_misalignment"].verdict == found.verdict == verdict


def test_offset_and_angle_share_the_allowance():
    """Turned about its face, the shaft is off the axis at the coupling's middle, 27.5 mm on."""
    found = run_checks(displaced(axis(STEPPER | JAW), "motor", tilt=0.3))
    share = 27.5 * math.sin(math.radians(0.3)) / 0.21 + 0.3 / 1.1
    assert found["coupling_misalignment"].demand == approx(share, rel=1e-4)


@pytest.mark.parametrize(
    ("train", "roles", "shift", "failing"),
    [
        (JAW, ["motor", "motor_mount"], (0, 0, -6), "coupling_fit"),
        (JAW, ["motor"], (0, 0, -2), "parts"),
        (JAW, ["motor", "motor_mount"], (0, 0, 14), "parts"),
        (JAW, ["coupling"], (0, 0, 6), "parts"),
        (JAW, ["coupling"], (2, 0, 0), "parts"),
        (BELT, ["motor", "motor_pulley"], (2, 0, 0), "belt_geometry"),
        (BELT, ["motor_pulley"], (0, 0, -1), "belt_geometry"),
        (BELT, ["timing_belt"], (0, 0, 5), "parts"),
        (BELT, ["screw_pulley"], (0, 1, 0), "parts"),
    ],
)
def test_a_part_that_is_moved_is_found(train, roles, shift, failing):
    design = axis(STEPPER | train | {"mount": "plate"})
    assert api.check(design).verdict == "pass"
    assert run_checks(displaced(design, *roles, shift=shift))[failing].verdict == "fail"


def test_the_torsional_frequency_is_that_of_two_inertias_on_a_spring():
    """Against the eigenvalue of the two-mass system, with R+W's 9050 N·m/rad and 160 g·cm²."""
    found = api.check(axis(SERVO | {"coupling": "MK2/100/50"}))
    beyond = api.check(axis(SERVO)).values["load_inertia"]
    masses = np.diag([0.26e-4 + 8e-6, beyond + 8e-6])
    square = np.linalg.eigvals(
        np.linalg.inv(masses) @ (9050 * np.array([[1, -1], [-1, 1]]))
    ).real.max()
    assert found.values["torsional_frequency"] == approx(math.sqrt(square) / math.tau)


def test_without_a_stiffness_there_is_no_frequency():
    assert "torsional_frequency" not in api.check(axis(SERVO | JAW)).values
    asked = api.check(axis(SERVO | JAW, checks={"min_torsional_frequency": 200}))
    assert asked["torsional_frequency"].verdict == "unknown"


def test_pulleys_act_as_their_ratio_efficiency_and_inertia():
    belted = api.check(axis(STEPPER | BELT))
    geared = {"ratio": 2, "gear_efficiency": 0.95}
    geared["coupling_inertia"] = belted.values["transmission_inertia"]
    plain = api.check(axis(STEPPER | geared, screw={"incline": 0}))
    for name in ("motor_rpm", "peak_torque", "rms_torque", "load_inertia"):
        assert belted.values[name] == approx(plain.values[name])
    assert (belted.values["motor_rpm"], belted.values["steps_per_mm"]) == (960, 80)
    # Between a disc of the hub's and one of the pitch diameter, with the printed masses.
    least, most = (
        (0.52 * big**2 + 4 * 0.112 * small**2) / 8e6 for big, small in ((38, 23), (63.66, 31.83))
    )
    assert least < belted.values["transmission_inertia"] < most


def test_a_brake_holds_through_the_belt():
    upright = {"screw": {"incline": 90}}
    direct, belted = (
        api.check(axis(STEPPER | more | {"brake_torque": 1}, **upright))["holding"].demand
        for more in (JAW, BELT)
    )
    assert belted == approx(direct / 2)


def test_the_belt_pulls_on_stub_bearing_and_motor():
    """Tensioned for the holding torque of 1.9 N·m, with the belt 17.75 mm beyond the hub's face."""
    found = api.check(axis(STEPPER | BELT | {"belt_length": 400}))
    values, placed = found.values, found.installation
    cosine = math.sqrt(1 - (50 / math.pi / values["pulley_distance"]) ** 2)
    pull = 1.5 * 1900 / (50 / math.pi) * cosine
    overhang = 39 + 17.75 - 13  # the bearing's centre is 13 mm from the shoulder
    radial = pull * (placed.span + overhang) / placed.span
    assert (values["belt_pull"], values["belt_bearing_load"]) == approx((pull, radial))
    bending = math.hypot(pull * overhang / 1e3, values["screw_torque"])
    assert found["drive_stub"].demand == approx(bending)
    assert found["support_static"].demand == approx(values["support_load"] + 2.3 * radial)
    assert values["teeth_in_mesh"] == 9


def test_a_radial_load_alone_gives_the_life_of_iso_281():
    found = api.check(axis(STEPPER | BELT | {"belt_force": 400}, checks={"load_factor": 1}))
    unit, radial = found.installation.drive_end.unit, found.values["belt_bearing_load"]
    hours = (unit.dynamic_rating / (1.18 * radial)) ** 3 * 1e6 / 60 / found.values["mean_rpm"]
    assert found["support_life"].capacity == approx(hours, rel=0.01)


def test_the_motor_shaft_is_held_to_its_printed_radial_load():
    """Omron permits 245 N. At 3.67 N·m, a pulley of 20 teeth needs more and one of 32 less."""
    small, big = (
        api.check(large(SERVO | {"motor_pulley": name, "screw_pulley": "40-5M-15"}))
        for name in ("20-5M-15", "32-5M-15")
    )
    assert (small["motor_shaft_load"].verdict, small["motor_shaft_load"].capacity) == ("fail", 245)
    assert big["motor_shaft_load"].verdict == "pass"


def test_the_belt_is_only_judged_against_a_given_rating():
    heavy = {"motion": {"force": 1500}}
    unrated = api.check(axis(BELT, **heavy))
    assert unrated["belt_load"].verdict == "skipped"
    assert "strength is not checked" in " ".join(unrated.assumptions)
    rated = api.check(axis(BELT | {"belt_rating": 30}, **heavy))["belt_load"]
    assert rated.verdict == "fail"
    assert rated.demand == approx(1500 * 5 / 200 / 0.9, rel=0.08)  # lead over the pitch circle


@pytest.mark.parametrize(
    ("pulleys", "check", "verdict"),
    [
        (("12-5M-15", "72-5M-15"), "belt_geometry", "warn"),
        (("44-5M-15", "48-5M-15"), "belt_geometry", "warn"),
        (("32-5M-15", "40-5M-15"), "pulley_fit", "fail"),  # its stock bore is 8 mm
        (("20-5M-15", "12-5M-15"), "pulley_fit", "fail"),  # a 10 mm bore in a 12 mm hub
    ],
)
def test_unsuitable_pulleys_are_named(pulleys, check, verdict):
    names = dict(zip(("motor_pulley", "screw_pulley"), pulleys, strict=True))
    assert api.check(axis(STEPPER | names))[check].verdict == verdict


def test_a_moving_mass_under_the_motor_is_queried():
    assert (
        "Is motor.mass really 30 kg"
        in api.check(axis(STEPPER | {"mass": 30}))["peak_torque"].message
    )


@pytest.mark.parametrize(
    ("column", "message"),
    [
        ({"inertia": 160}, "coupling.inertia.*not plausible"),
        ({"rated_torque": 500}, "coupling.rated_torque.*not plausible"),
        ({"mass": 45}, "coupling.mass.*not plausible"),
        ({"hub_length": 15}, "two hubs"),
        ({"motor_bore": 25}, "below outer_diameter"),
    ],
)
def test_an_own_coupling_that_cannot_be_is_refused(column, message):
    with pytest.raises(api.InputError, match=message):
        axis(STEPPER, coupling=OWN | column)


def test_own_couplings_and_pulleys_are_read_from_files(tmp_path):
    (tmp_path / "couplings.csv").write_text(
        "designation;rated_torque (N·cm);outer_diameter;length;hub_length;max_bore\n"
        "Shelf 1;450;25;30;10,5;12\n",
        encoding="utf-8",
    )
    (tmp_path / "pulleys.csv").write_text(
        "designation,profile,teeth,belt_pitch,belt_width\nP20,GT2,20,2,6\nP60,GT2,60,2,6\n"
    )
    catalog = api.load_catalog([tmp_path])

    def with_motor(**keys):
        data = {"screw": {"nut": "SFU1605", "stroke": 100}, "motor": keys}
        return api.design_from_dict(data, catalog)

    assert with_motor(coupling="shelf 1").coupling.rated_torque == approx(4.5)
    assert with_motor(motor_pulley="P20", screw_pulley="P60").chosen_motor.ratio == 3


def test_a_nuts_own_columns_are_not_taken_for_those_of_a_train(tmp_path):
    own = {
        "pitch": "fine",
        "profile": "gothic",
        "hub_lenght": "n",
        "inner_widths": "3",
        "teeth": "no",
    }
    (tmp_path / "nuts.csv").write_text(
        f"designation,nominal_diameter,lead,{','.join(own)}\nN1,16,5,{','.join(own.values())}\n"
    )
    assert dict(api.load_catalog([tmp_path]).nut("N1").extra) == own


@pytest.mark.parametrize("name", ["20 5M 09", "sati 20-5m-9", "HTD 20-5M-09", "20 5m 9", "05M0920"])
def test_a_pulley_is_found_as_sellers_spell_it(name):
    assert api.load_catalog().find(name).name == "SATI 20-5M-09"


@pytest.mark.parametrize("name", ["ROTEX® GS 14 98 ShA", "GS14 98 Shore A", "KTR GS 14 98 Sh-A"])
def test_a_coupling_is_found_as_sellers_spell_it(name):
    assert axis({"coupling": name}).coupling.designation == "ROTEX GS 14 98 ShA"


@pytest.mark.parametrize(("given", "meant"), [("100 Nm/rad", 100), ("2 Nm/deg", 360 / math.pi)])
def test_a_stiffness_is_read_in_its_usual_units(given, meant):
    assert axis(JAW | {"coupling_stiffness": given}).motor.coupling_stiffness == approx(meant)


def test_a_belt_pull_that_lets_the_belt_go_slack_fails_and_relieves_nothing():
    found = api.check(axis(STEPPER | BELT | {"belt_force": 5}, motion={"force": 1000}))
    assert found["belt_load"].verdict == "fail"
    assert found.values["belt_pull"] == approx(found.values["belt_tension"], rel=0.03)


def test_a_vertical_axis_says_that_its_brake_depends_on_the_belt():
    level, upright = (api.check(axis(STEPPER | BELT, screw={"incline": each})) for each in (0, 90))
    assert ["belt breaks" in " ".join(e.assumptions) for e in (level, upright)] == [False, True]


@pytest.mark.parametrize(
    ("motor_shaft", "stub", "joins"),
    [(8, 10, True), (10, 8, False), (6.35, 10, False), (8, 12, False), (None, 10, True)],
)
def test_a_coupling_with_finished_bores_is_offered_only_for_those_shafts(motor_shaft, stub, joins):
    coupling = axis(STEPPER, coupling=OWN | {"motor_bore": 8, "screw_bore": 10}).coupling
    assert coupling.joins(motor_shaft, stub) is joins
