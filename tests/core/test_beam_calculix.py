"""The beam model against CalculiX, on solid models of shafts with the catalogue's ends."""

import pytest
from helpers.calculix import SolidShaft

from BallScrewWorkbench.checks.beam.analysis import buckling, critical_speeds
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.design.layout.installing import install

TOLERANCE = 0.03
PROBE_FORCE = 1000.0
DRIVES = {
    "16x5 BK12 BF12": ("THK EBB 1605-4", 600, "BK12", "BF12"),
    "20x5 EK15 EF15": ("THK EBB 2005-3", 800, "EK15", "EF15"),
    "32x10 FK20 FF20": ("THK EBB 3210-3", 1400, "FK20", "FF20"),
    "25x5 BK17 BK17": ("THK EBB 2505-3", 1200, "BK17", "BK17"),
    "20x5 BK15 free": ("THK EBB 2005-3", 400, "BK15", "free"),
}


def placed(name):
    nut, stroke, drive_end, far_end = DRIVES[name]
    tables = {
        "screw": {"nut": nut, "stroke": stroke},
        "supports": {"drive_end": drive_end, "far_end": far_end},
    }
    return install(design_from_dict(tables))


def solid_in_bearings(installation, clamped, nut_stations=()):
    drive, far = installation.drive_end, installation.far_end
    pins = [end.station for end in (drive, far) if end.condition != "free"] + [*nut_stations]
    solid = SolidShaft(installation.sections, pins, layer=installation.span / 12)
    boundary = [line for station in pins for line in solid.pin(station)]
    boundary += solid.thrust(drive.station, clamped)
    if clamped and far.condition == "fixed":
        boundary += solid.thrust(far.station, clamped)
    return solid, boundary


def cases(*left_out):
    every = [(name, bound) for name in DRIVES for bound in ("clamped", "pinned")]
    return [case for case in every if case not in left_out]


# A pin alone does not hold a shaft.
@pytest.mark.parametrize(("name", "bound"), cases(("20x5 BK15 free", "pinned")))
def test_first_critical_speed(name, bound, tmp_path):
    installation = placed(name)
    assert len({section.diameter for section in installation.sections}) >= 4
    solid, boundary = solid_in_bearings(installation, bound == "clamped")
    expected = 60 * solid.lowest_eigenvalue(tmp_path, boundary, ["*FREQUENCY", "1"])
    found = getattr(critical_speeds(installation), bound).speed
    print(f"{name}, {bound}: {found:.0f} rpm, CalculiX {expected:.0f} rpm")
    assert found == pytest.approx(expected, rel=TOLERANCE)


# Two solid clamps would share the thrust, where the beam model gives it all to one.
@pytest.mark.parametrize(("name", "bound"), cases(("25x5 BK17 BK17", "clamped")))
def test_buckling_load(name, bound, tmp_path):
    installation = placed(name)
    nut = installation.travel_start + installation.stroke
    solid, boundary = solid_in_bearings(installation, bound == "clamped", [nut])
    step = ["*BUCKLE", "2, 1e-4", *solid.push(nut, PROBE_FORCE)]
    expected = PROBE_FORCE * solid.lowest_eigenvalue(tmp_path, boundary, step)
    found = getattr(buckling(installation), bound).load
    print(f"{name}, {bound}: {found:.0f} N, CalculiX {expected:.0f} N")
    assert found == pytest.approx(expected, rel=TOLERANCE)
