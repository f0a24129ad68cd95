"""Selection of the whole train, against closed forms, catalogue figures and the full checks."""

import json
import math

import pytest
from helpers.trains import BELT, JAW, STEPPER

from BallScrewWorkbench import api
from BallScrewWorkbench.cli.main import main
from BallScrewWorkbench.solids.drive import drive_parts

SHIPPED = api.load_catalog()
NUTS = ("SFU1204-3", "SFU1605-3", "SFU1610-3", "SFU2005-3")
UNITS = [SHIPPED.support(f"Generic {kind}{size}") for size in (10, 12, 15) for kind in ("BK", "BF")]
FLANGES = [SHIPPED.support(f"Generic {name}") for name in ("FK12", "FF12")]
MOTORS, COUPLINGS = SHIPPED.of_category("motor"), SHIPPED.of_category("coupling")


def kits(nuts=NUTS, motors=MOTORS, units=UNITS):
    return api.Catalog([*map(SHIPPED.nut, nuts), *units, *motors, *COUPLINGS])


def duty(motor=None, **tables):
    data = {"screw": {"stroke": 500}, "motion": {"mass": 30, "speed": 50}, "motor": motor or {}}
    for name, table in tables.items():
        data[name] = data.get(name, {}) | table
    return api.design_from_dict(data)


def picks(design, catalog=None, **filters):
    return api.select(design, catalog or kits(), drive_train=True, **filters).picks


def objections(design):
    checks = api.check(design).checks
    return {check.id for check in checks if check.verdict in ("fail", "unknown", "warn")}


def test_every_pick_of_a_light_axis_is_complete_passes_and_builds(tmp_path):
    design = duty(screw={"stroke": 700}, motion={"speed": "5 m/min"})
    found = picks(design, SHIPPED, limit=8)
    assert len(found) == 8
    assert (found[0].design.motor_model.frame, found[0].motor_rpm) == (
        "NEMA 23",
        pytest.approx(1000),
    )
    for pick in found:
        built, motor, coupling = pick.design, pick.design.motor_model, pick.design.coupling
        assert (pick.motor, pick.coupling, built.motor.mount) == (
            motor.name,
            coupling.name,
            "plate",
        )
        for shaft in (motor.shaft_diameter, built.drive_unit.stub_diameter):
            assert coupling.min_bore <= shaft <= coupling.max_bore
        assert coupling.rated_torque >= (motor.holding_torque or motor.peak_torque)
        assert not objections(built)
        assert len(drive_parts(built)) == 7
    api.save_design(found[0].design, tmp_path / "axis.toml")
    assert api.load_design(tmp_path / "axis.toml").motor == found[0].design.motor


def test_a_longer_lead_with_a_stepper_beats_a_short_lead_that_needs_a_servo():
    design = duty(motion={"mass": 15, "speed": "10 m/min"}, screw={"stroke": 400})
    catalog = kits(["SFU1605-3", "SFU1610-3"])
    assert api.select(design, catalog).picks[0].design.nut.lead == 5
    stepper, servo = (pick.design for pick in picks(design, catalog))
    assert (stepper.nut.lead, bool(stepper.motor_model.holding_torque)) == (10, True)
    # 2000 rpm is beyond all that is known of the steppers.
    assert (servo.nut.lead, bool(servo.motor_model.holding_torque)) == (5, False)


@pytest.mark.parametrize("force", [0, 300, 700])
def test_it_finds_the_smallest_motor_that_a_search_with_the_full_checks_finds(force):
    by_size = ["2303HS280AW-OB", "ST6018M2008-A parallel", "34HS59-5004S", "R88M-G40030"]
    motors = [SHIPPED.find(name, category="motor") for name in by_size]
    given = {"motion": {"force": force, "speed": 25}, "checks": {"life_hours": 1000}}

    def passes(motor, coupling):
        keys = {"model": motor.name, "coupling": coupling.name, "mount": "plate"}
        design = duty(
            keys | {"supply_voltage": 48, "drag_torque": 0.08},
            screw={"nut": "SFU1605-3"},
            supports={"drive_end": "Generic BK12", "far_end": "Generic BF12"},
            **given,
        )
        return not objections(design)

    couplings = [SHIPPED.find(f"ROTEX GS {size} 64 ShD") for size in (12, 14)]
    smallest = next(m for m in motors if any(passes(m, coupling) for coupling in couplings))
    (pick,) = picks(duty({"supply_voltage": 48}, **given), kits(["SFU1605-3"], motors[::-1]))
    assert pick.design.motor_model == smallest


def test_a_motor_needs_a_reserve_for_drag_unless_the_drag_is_given():
    """A 50 W servo gives 0.16 N·m. 150 N on a lead of 5 mm take 0.133, and the allowance 0.08."""
    assert 0.16 - 0.08 < 150 * 0.005 / math.tau / 0.9 < 0.16 - 0.01
    tables = {"motion": {"mass": 1, "force": 150, "speed": 10}}
    servos = [SHIPPED.find(name) for name in ("R88M-G05030", "R88M-G10030")]
    catalog = kits(["SFU1605-3"], servos)
    assert picks(duty(**tables), catalog)[0].design.motor_model.rated_power == 100
    assert picks(duty({"drag_torque": 0.01}, **tables), catalog)[0].design.motor_model == servos[0]
    (own,) = picks(duty({"model": "R88M-G05030"}, **tables), catalog)
    assert any("too little reserve" in remark for remark in own.remarks)


@pytest.mark.parametrize(
    "given",
    [
        {"supply_voltage": 36, "microsteps": 8},
        {"model": "StepperOnline 23HS30-2804S", "current": 2.5},
        {"coupling": "KTR ROTEX GS 14 92 ShA"},
        {"mount": "bracket"},
        {"frame": "NEMA 34"},
        {"motor_pulley": "SATI 20-5M-15", "screw_pulley": "SATI 40-5M-15", "belt_length": 450},
        {"ratio": 2},
    ],
    ids=lambda given: next(iter(given)),
)
def test_what_is_given_is_kept(given):
    found = picks(duty(given))
    assert found
    for pick in found:
        assert {key: getattr(pick.design.motor, key) for key in given} == given
        assert pick.design.motor_model and not objections(pick.design)
        assert pick.design.motor_model.frame == given.get("frame", pick.design.motor_model.frame)
        assert bool(pick.coupling) == (not {"ratio", "motor_pulley"} & given.keys())


def test_an_assumed_supply_is_written_and_said():
    pick = picks(duty())[0]
    assert pick.design.motor.supply_voltage == 48
    assert "A supply of 48 V is assumed for the stepper driver." in pick.remarks


def test_the_keys_of_another_motor_do_not_override_the_chosen_one():
    pick = picks(duty({"peak_torque": 90, "inertia": 1e-2, "coupling_inertia": 1e-3}))[0]
    motor, model = pick.design.chosen_motor, pick.design.motor_model
    assert (motor.peak_torque, motor.inertia) == (model.peak_torque, model.inertia)
    assert motor.coupling_inertia < 1e-5
    assert any("motor.peak_torque" in remark for remark in pick.remarks)


def test_a_described_motor_with_a_frame_is_kept_and_gets_a_coupling():
    described = {"frame": "NEMA 23", "holding_torque": 1.9, "curve": "300 1.4; 900 0.8"}
    pick = picks(duty(described | {"shaft_diameter": 8, "shaft_length": 21}))[0]
    assert (pick.motor, pick.design.motor.holding_torque) == ("", 1.9)
    assert pick.design.coupling.takes(8) and not objections(pick.design)


def test_a_vertical_axis_warns_of_the_missing_brake_alone():
    assert objections(picks(duty(screw={"incline": 90}))[0].design) == {"holding"}
    assert not objections(picks(duty({"brake_torque": 1}, screw={"incline": 90}))[0].design)


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"screw": {"rotating": "nut"}}, "rotating nut"),
        ({"supports": {"drive_end": "fixed"}}, "no stub"),
    ],
)
def test_without_a_stub_there_is_a_motor_but_no_coupling(tables, said):
    pick = picks(duty(**tables))[0]
    assert pick.motor and not (pick.coupling or pick.design.motor.mount)
    assert any(said in remark and "no coupling" in remark for remark in pick.remarks)


def test_an_overall_length_alone_gives_each_nut_its_motor():
    design = api.design_from_dict(
        {"screw": {"overall_length": 600}, "motion": {"mass": 30, "speed": 100}}
    )
    found = picks(design)
    assert found and not any(objections(pick.design) for pick in found)


def test_it_says_why_no_motor_will_do():
    small = [SHIPPED.find("LDO-42STH48-2804AH")]
    design = duty(motion={"mass": 2, "force": 600}, checks={"life_hours": 100})
    found = api.select(design, kits(["SFU1204-3"], small), drive_train=True)
    (obstacle,) = found.obstacles
    assert (found.picks, obstacle.id) == ((), "motor")
    assert "LDO-42STH48-2804AH" in obstacle.message and "smaller lead" in obstacle.message


def test_the_command_line_shows_the_train_only_when_asked(tmp_path, capsys):
    file, page = tmp_path / "axis.toml", tmp_path / "picks.html"
    api.save_design(duty(), file)

    def run(*flags):
        assert main(["select", str(file), "--series", "SFU", "--limit", "1", *flags]) == 0
        return capsys.readouterr().out

    assert "motor" not in json.loads(run("--json"))[0]
    (pick,) = json.loads(run("--json", "--drive-train"))
    text = run("--drive-train", "--report", str(page))
    for name in (pick["motor"], pick["coupling"]):
        assert SHIPPED.find(name) and name in text and name in page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "motor",
    [
        JAW,
        STEPPER | {"coupling": "ROTEX GS 9"},
        STEPPER | JAW | {"mount": "bracket"},
        STEPPER | BELT | {"mount": "plate", "belt_length": 375},
        STEPPER | BELT | {"belt_rating": 4.5},
    ],
    ids=["no motor", "weak coupling", "bracket", "short belt", "weak belt"],
)
def test_a_plain_selection_with_a_train_lists_the_nuts_that_the_full_checks_pass(motor):
    catalog = kits(units=[*FLANGES, *UNITS])
    ends = [("BK10", "BF10"), ("BK12", "BF12"), ("BK15", "BF15"), ("FK12", "FF12")]

    def passes(nut, drive_end, far_end):
        supports = {"drive_end": f"Generic {drive_end}", "far_end": f"Generic {far_end}"}
        try:
            design = duty(motor, screw={"nut": nut}, supports=supports)
            return api.check(design).verdict in ("pass", "warn")
        except api.InputError:
            return False

    expected = {nut for nut in NUTS if any(passes(nut, *pair) for pair in ends)}
    found = api.select(duty(motor), catalog, limit=None).picks
    assert {pick.design.nut.designation for pick in found} == expected != set()


def test_a_bought_bracket_gets_its_own_partner_and_a_motor_that_it_takes():
    design = duty({"mount": "HM10-57"})
    assert api.select(design, limit=1, maker="HIWIN").picks[0].design.far_unit.axis_height == 22
    built = picks(design)[0].design
    assert (built.far_unit.designation, built.motor_model.hole_offset) == (
        "BF10",
        pytest.approx(47.14 / 2, abs=0.25),
    )
    assert not (built.motor.mount or objections(built))


def test_a_mount_without_a_motor_is_refused_unless_the_motor_is_to_be_chosen():
    with pytest.raises(api.InputError, match=r"give motor\.model"):
        api.select(duty({"mount": "plate"}), kits())


def test_a_belt_that_is_too_short_is_named_as_the_cause():
    pulleys = {"motor_pulley": "20-5M-15", "screw_pulley": "20-5M-15", "model": "23HS30-2804S"}

    def with_belt(length):
        data = {"screw": {"stroke": 300}, "motion": {"mass": 10, "speed": 30}}
        design = api.design_from_dict(data | {"motor": pulleys | {"belt_length": length}})
        return api.select(design, maker="TBI")

    with pytest.raises(api.InputError, match="too short"):
        with_belt(150)  # less than the pulleys' flanges need
    obstacle = with_belt(200).obstacles[0]  # enough for them, but not for the motor's body
    assert "Room for the drive train" in obstacle.message and "too short" in obstacle.message
