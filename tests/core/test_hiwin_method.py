"""The method `hiwin` against the five worked examples of HIWIN's catalogue S99, section 4.5."""

import math

import pytest
from helpers.checking import PLAIN, changed, report, spectrum, steady

KGF = 9.80665
KGF_MM = KGF / 1e3  # in N·m, and kgf·mm·s² in kg·m²
BASE = changed(PLAIN, checks={"method": "hiwin"})
BY_NAME = changed(BASE, nut=None)
FIRST_DUTY = spectrum((100 * KGF, 1000, 45), (400 * KGF, 50, 35), (800 * KGF, 100, 20))


def printed(value):
    return pytest.approx(value, rel=0.01)


def ground(name, **screw):
    return {"nut": f"HIWIN {name} S99", "kind": "ground", **screw}


def test_example_1_mean_speed_and_load():
    values = report(BASE, **FIRST_DUTY).values
    assert values["mean_rpm"] == printed(487.5)
    assert 1.1 * values["mean_load"] / KGF == printed(318.5)  # printed with its load factor


def test_example_2_a_single_nut_needs_2023_kgf_for_3500_hours():
    duty = {**FIRST_DUTY, "checks": {"load_factor": 1.1, "life_hours": 3500}}
    nut = {"dynamic_rating": 2023 * KGF}
    values = report(BASE, nut=nut, screw={"preload": "114 kgf"}, **duty).values
    assert [values["life_hours"], values["life_revolutions"]] == printed([3500, 1.02375e8])
    chosen = report(BY_NAME, screw=ground("R32-10C1-FSV", preload="114 kgf"), **duty)
    assert chosen["life"].verdict == "pass"


def test_example_3_a_50_by_8_nut_carries_2966_kgf_for_7_million_turns():
    found = report(BY_NAME, screw=ground("R50-8B3-FSV"), **steady(2966 * KGF, 100))
    assert found.values["life_revolutions"] == printed(7e6)


def test_example_4_mean_load():
    duty = spectrum((100 * KGF, 500, 20), (300 * KGF, 100, 50), (500 * KGF, 50, 30))
    values = report(BASE, **duty).values
    assert [values["mean_rpm"], values["mean_load"] / KGF] == printed([165, 272])


def test_example_4_motor():
    found = report(
        BY_NAME,
        screw=ground(
            "R50-10B2-FSW", preload="110 kgf", efficiency=0.8, stroke=None, overall_length=1200
        ),
        motion={
            "mass": 300,
            "friction": 0.02,
            "force": 272 * KGF,
            "speed": 500 / 60 * 10,
            "ramp_time": None,
            "acceleration": 100 / 3 * 10 / (2 * math.pi),  # 100 rad/s² at the motor
        },
        motor={
            "ratio": 3,
            "inertia": (0.1 + 0.064) * KGF_MM,  # with the driving gear
            "coupling_inertia": 5.18 * KGF_MM,  # the driven gear
            "drag_torque": 10 * KGF_MM,
        },
    )
    values = found.values
    running = max(abs(phase.torque) for phase in found.phases if phase.kind == "steady")
    assert values["preload_torque"] / KGF_MM == printed(35)
    assert [running / KGF_MM, values["peak_torque"] / KGF_MM] == printed([199, 280])
    assert 2 * values["peak_power"] == printed(862)  # printed with a safety factor of 2


def fifth(preload, span=1000):
    """The example takes 1000 mm as the length for buckling, for speed and for stiffness."""
    return report(
        BY_NAME,
        screw=ground("R40-10B2-FSW", preload=f"{preload} kgf", stroke=span - 200),
        supports={"span": span},
        checks={"nut_support": "supported", "housing_stiffness": 105 * KGF},
        **steady(700 * KGF),
    )


def test_example_5_speed_and_efficiency():
    found = fifth(250)
    names = ("lead_angle", "forward_efficiency", "reverse_efficiency")
    assert found["critical_speed"].capacity == printed(5213)
    assert [found.values[name] for name in names] == pytest.approx([4.396, 0.938, 0.934], rel=2e-3)


def test_example_5_buckling():
    assert fifth(250)["buckling"].capacity / KGF == printed(15_120)


@pytest.mark.parametrize(("preload", "nut", "total"), [(250, 46, 12.35), (500, 58, 13.2)])
def test_example_5_stiffness(preload, nut, total):
    values = fifth(preload, span=1100).values  # the nut goes to 1000 mm from the fixed end
    assert values["nut_stiffness"] / KGF == printed(nut)
    assert values["shaft_stiffness"] / KGF == printed(20.5)
    # The example rounds 14.18 to 14 before it adds the bearing.
    assert values["axial_stiffness"] / KGF == pytest.approx(total, rel=0.012)


def test_a_double_nut_shares_its_load_between_two_halves():
    """BS-08's formulas F 3.7 and F 3.11, at a load equal to the preload."""
    screw = ground("R40-10B2-FDW", preload="3000 N")
    values = report(BY_NAME, screw=screw, **steady(3000)).values
    loaded = 3000 * (1 + 2**-1.5) ** 1.5
    lives = [(5370 * KGF / load) ** 3 * 1e6 for load in (loaded, loaded - 3000)]
    expected = sum(life ** (-10 / 9) for life in lives) ** -0.9
    assert values["life_revolutions"] == pytest.approx(expected, rel=1e-3)


def test_a_nut_without_a_limit_gets_hiwins_dn_value():
    found = report(BASE, nut={"dn_limit": None})
    assert found["dn_limit"].capacity == pytest.approx(70_000 / 20.5)
