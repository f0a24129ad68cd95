"""The first suggestion for ordinary machines is what their builders buy.

The sizes are a model's statement of common practice, not the ranking's output.
The torque and the speed are held to closed forms.
"""

import math

import pytest

from BallScrewWorkbench.catalog.flange_holes import flange_holes
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.selection.selector import select

CATALOG = load_catalog()
UP, STEPPER = {"incline": 90}, {"step_angle": 1.8}


def duty(stroke, mass, speed, hours, force=0, screw=None, motor=None, checks=None, **motion):
    return {
        "format": 1,
        "screw": {"stroke": stroke, **(screw or {})},
        "motion": {"mass": mass, "speed": speed, "force": force, **motion},
        "motor": motor or {},
        "checks": {"life_hours": hours, **(checks or {})},
    }


# The duty, in mm, kg, mm/s, h and N; the least and the greatest diameter; the leads.
MACHINES = {
    "printer's Z": (
        duty(300, 3, 10, 2000, 0, UP, STEPPER, cycles_per_minute=0.2), 6, 12, (1, 2, 4),
    ),
    "microscope stage": (duty(50, 1, 10, 5000, screw={"accuracy": "C3"}), 4, 8, (1, 2)),
    "engraver": (duty(300, 5, 40, 3000, 30, motor=STEPPER), 8, 12, (2, 2.5, 4, 5)),
    "hobby router's Z": (duty(150, 10, 40, 3000, 100, UP, STEPPER), 10, 16, (4, 5)),
    "hobby router's X": (duty(800, 25, 80, 3000, 150, motor=STEPPER), 12, 20, (5, 10)),
    "router's gantry": (duty(1300, 60, 160, 5000, 300, motor=STEPPER), 16, 25, (10, 20, 25)),
    "tutorial": (duty(600, 80, "10 m/min", 20_000), 16, 20, (5, 10)),
    "bench mill's table": (duty(450, 60, 50, 5000, 800), 16, 20, (5,)),
    "bench lathe's saddle": (duty(550, 30, 50, 5000, 600, motor=STEPPER), 16, 20, (5,)),
    "pick and place": (duty(500, 8, 900, 10_000, cycles_per_minute=20), 15, 25, (20, 25)),
    "transfer axis": (duty(1000, 100, 500, 20_000, ramp_time=0.25), 20, 32, (10, 20, 25)),
    "machining centre": (
        duty(800, 400, 400, 10_000, 1500, {"accuracy": "C3"}, checks={"max_backlash": 0.002},
             ramp_time=0.15, cycles_per_minute=2),
        32, 50, (10, 12, 16, 20),
    ),
    "turning centre": (
        duty(600, 150, 250, 20_000, 800, {"accuracy": "C5"}, {"max_rpm": 3000},
             {"max_backlash": 0.002}),
        25, 40, (5, 10),
    ),
    "work platform": (duty(500, 100, 50, 5000, 0, UP, cycles_per_minute=0.5), 16, 25, (5, 10)),
    "goods lift": (
        duty(1200, 500, 100, 20_000, 0, UP, ramp_time=0.3, cycles_per_minute=0.5), 32, 50, (10,),
    ),
    "test rig": (duty(400, 20, 5, 2000, 5000), 20, 32, (5, 10)),
    "press": (duty(200, 50, 20, 2000, 20_000, cycles_per_minute=1), 40, 63, (10, 20)),
}  # fmt: skip


@pytest.mark.parametrize("machine", MACHINES)
def test_the_first_pick_is_what_a_designer_buys(machine):
    tables, least, most, leads = MACHINES[machine]
    design = design_from_dict(tables)
    pick = select(design, CATALOG, limit=1).picks[0]
    nut, motion = pick.design.nut, design.motion
    assert least <= nut.nominal_diameter <= most and nut.lead in leads, pick.nut
    assert flange_holes(nut).angles, pick.nut
    if machine != "press":  # whose bearings sit in its own frame
        assert pick.design.drive_unit.body == pick.design.far_unit.body == "block"
    if design.screw.accuracy not in ("C3", "C5") and nut.nominal_diameter >= 12:
        assert nut.kind != "ground", pick.nut

    assert pick.motor_rpm == pytest.approx(60 * motion.speed / nut.lead)
    assert pick.motor_rpm <= (1000 if design.motor.step_angle else 3000) + 1e-6
    weight = 9.8 * motion.mass * math.sin(math.radians(design.screw.incline))
    assert pick.motor_torque > (weight + motion.force) * nut.lead / (2000 * math.pi)


def first(tables, **options):
    return select(design_from_dict(tables), CATALOG, limit=1, **options)


def test_a_nut_that_turns_has_its_own_bearing():
    gantry = duty(2000, 100, 300, 10_000, screw={"rotating": "nut"}, ramp_time=0.3)
    assert first(gantry).picks[0].design.nut.series in ("BLR", "DIR")


def test_it_says_so_if_no_rotary_nut_passes():
    selection = first(duty(4000, 150, 660, 20_000, screw={"rotating": "nut"}, ramp_time=0.3))
    assert any("no bearing of its own" in remark for remark in selection.picks[0].remarks)
    assert any(note.startswith("No rotary nut passes") for note in selection.notes)


def test_walls_take_flange_units():
    pick = first(MACHINES["tutorial"][0], walls=True).picks[0]
    assert pick.design.drive_unit.body == pick.design.far_unit.body == "flange"


@pytest.mark.parametrize(
    ("prefer", "makers"),
    [("trade", ("Generic", "TBI")), ("thk", ("THK",)), ("Herion", ("WMH Herion",))],
)
def test_a_preference_comes_first(prefer, makers):
    nut = first(MACHINES["tutorial"][0], prefer=prefer).picks[0].design.nut
    assert nut.maker in makers and nut.nominal_diameter <= 20


def test_a_preference_is_no_filter():
    selection = first(MACHINES["microscope stage"][0], prefer="ATLANTA")  # which has no class C3
    assert selection.picks[0].design.nut.maker != "ATLANTA"
    assert any("ATLANTA" in note for note in selection.notes)
