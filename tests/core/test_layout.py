"""Where a design puts its parts. Expected stations are sums of THK's printed sizes."""

import math

import pytest
from helpers.geometry import at, drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.design.layout.installing import install
from BallScrewWorkbench.design.layout.poses import axis_height, lay_out, resting_pose
from BallScrewWorkbench.design.layout.seat import seat_of
from BallScrewWorkbench.design.stations import shaft_ends
from BallScrewWorkbench.errors import InputError


def test_thread_is_stroke_and_nut_and_overrun():
    installed = install(drive("SFU1605-4", "BK12", "BF12", overrun=7))
    assert installed.thread_length == 600 + 50 + 14
    low, high = installed.room
    assert (installed.travel_start - low, high - installed.travel_start) == (7, 607)
    assert install(drive("SFU1605-4", "", "", stroke=None, thread_length=670)).stroke == 600


def test_lubricator_lengthens_the_thread():
    bare, fitted = (install(drive("BIF 2505-5", lubricator=on)) for on in (False, True))
    assert fitted.nut_length > bare.nut_length == 55
    assert fitted.thread_length - bare.thread_length == fitted.nut_length - 55


def test_an_option_without_a_printed_length_is_noted():
    notes = install(drive("SFU2005-4", lubricator=True)).notes
    assert any("gives no length" in note for note in notes)


def test_trade_kit_has_the_ends_that_sellers_machine():
    installed = install(drive("SFU1605-4", "BK12", "BF12"))
    sizes = [(s.feature, s.end - s.start, s.diameter) for s in installed.sections]
    assert sizes[:3] == [("stub", 15, 10), ("lock_thread", 14, 12), ("journal", 25, 12)]
    assert sizes[-1] == ("journal", 11, 10)
    assert installed.drive_end.station == -(5 + 8)  # the spacer and one 7001
    assert installed.far_end.station == installed.sections[-1].start + 8 / 2


@pytest.mark.parametrize("far_end", ["BF15", "BK15", "FK15", "free", "supported"])
def test_sections_run_from_tip_to_tip(far_end):
    sections = install(drive(far_end=far_end)).sections
    assert [s.end for s in sections[:-1]] == [s.start for s in sections[1:]]
    assert all(s.end > s.start and s.mass_diameter >= s.diameter for s in sections)


@pytest.mark.parametrize(
    ("unit", "mounting", "offset"),
    [("EK6", "A", 3.5), ("EK15", "A", 5), ("FK10", "B", -0.5), ("FK25", "A", 5),
     ("FK25", "B", -2), ("FK30", "B", -9), ("BK20", "A", 0)],
)  # fmt: skip
def test_shoulder_stands_where_thk_prints_it(unit, mounting, offset):
    seat = seat_of(load_catalog().support(unit), mounting)
    assert seat.shoulder - seat.face == offset


def test_shaft_ends_for_the_drawing():
    fixed, floating = shaft_ends(drive(drive_stub="keyway"))
    assert (fixed.form, fixed.lock_nut, fixed.length) == ("J2", "RN 15", 40 + 20)
    assert [step.callout for step in fixed.steps] == ["", "M15x1", ""]
    slot, wrench = fixed.keyway, fixed.wrench_flats
    assert (slot.width, slot.depth, slot.end - slot.start, slot.fit) == (4, 2.5, 16, "N9")
    assert (wrench.size, wrench.start, wrench.end) == (16, -15, -6)
    assert (floating.form, floating.circlip, floating.length) == ("K", "C15", 13)
    assert (floating.groove.start, floating.groove.end) == pytest.approx((9, 10.15))
    assert shaft_ends(drive(drive_end="ZKLF 1560", far_end="free"))[0].journal.callout == "h5"
    assert shaft_ends(drive(drive_end="", far_end="")) == (None, None)


def test_bf20_has_its_own_end():
    ends = {far: shaft_ends(drive("SFU3205-4", "BK20", far))[1] for far in ("BF20", "FF20")}
    assert (ends["BF20"].length, ends["FF20"].length) == (16, 19)


@pytest.mark.parametrize("span", [1000, 1030, 1100, 5000])
def test_a_given_span_is_the_bearing_distance_and_holds_the_stroke(span):
    installed = install(drive("WTF 2040-2", "", "", {"span": span}, stroke=1000))
    assert installed.span == span
    assert (installed.drive_end.condition, installed.far_end.condition) == ("fixed", "supported")
    low, high = installed.room
    assert 0 <= low <= installed.travel_start <= high - 1000 <= span - 1000
    assert any("given span" in note for note in installed.notes) == (span < 1100)


def test_ideal_ends_have_no_parts():
    assert set(lay_out(drive(drive_end="fixed", far_end="free"))) == {"shaft", "nut"}


def test_a_nut_without_dimensions_gets_an_assumed_length():
    own = Nut(designation="Own", nominal_diameter=20, lead=5)
    for nut, units in ((own, ("BK15", "BF15")), ("BNK 1205-2.5", ("EK10", "EF10"))):
        installed = install(drive(nut, *units))
        assert f"{installed.nut_length:g} mm is assumed" in installed.notes[0]


def test_a_finished_screw_as_thin_as_its_journal_gets_a_collar():
    installed = install(drive("BNK 0401-3", "EK4", "free", stroke=20))
    assert [s.diameter for s in installed.sections if s.feature == "neck"] == [6]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"stroke": None}, "screw.stroke is missing"),
        ({"stroke": None, "thread_length": 60}, "screw.thread_length: 60 mm leaves no stroke"),
        ({"drive_end": "", "far_end": "", "supports": {"span": 599}}, "supports.span: 599"),
        ({"supports": {"span": 900}}, "supports.span applies only to ideal ends"),
        ({"drive_end": "free", "far_end": "fixed"}, "supports.drive_end cannot"),
        ({"drive_end": "supported", "far_end": "free"}, "neither end is fixed"),
        ({"drive_end": "BF15"}, "neither end is fixed"),
        ({"drive_end": "BF15", "far_end": "BK15"}, "no stub for the motor"),
        ({"drive_end": "60 14 500"}, "holds the shaft still"),
        ({"rotating": "nut", "housing": "DSG20H"}, "screw.housing: a rotating nut"),
        ({"drive_end": "ZKLF 1560", "drive_stub": "keyway"}, "screw.drive_stub.*from: plain"),
    ],
)
def test_impossible_designs_name_the_field(settings, message):
    with pytest.raises(InputError, match=message):
        install(drive(**settings))


@pytest.mark.parametrize(
    "settings",
    [
        {"drive_end": "supported", "far_end": "supported"},
        {"drive_end": "supported", "far_end": "BK15"},
        {"drive_end": "BF15", "far_end": "BK15", "rotating": "nut"},
    ],
)
def test_a_supported_drive_end_works_where_it_can(settings):
    assert install(drive(**settings)).drive_end.condition == "supported"


@pytest.mark.parametrize("rotating", ["shaft", "nut"])
@pytest.mark.parametrize("flange_toward", ["drive_end", "far_end"])
@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_grooves_meet_at_every_position(hand, sense, flange_toward, rotating):
    design = drive(thread="helical", hand=hand, flange_toward=flange_toward, rotating=rotating)
    for position in (0, 1.3, 250, 599.9):
        poses = lay_out(at(design, position))
        nut, shaft = poses["nut"], poses["shaft"]
        # The nut's groove crosses its own +X at its origin; the shaft's must pass there too.
        angle = math.atan2(shaft.x_axis[1], shaft.x_axis[0]) + sense * math.tau * nut.origin[2] / 5
        assert nut.x_axis == pytest.approx((math.cos(angle), math.sin(angle), 0), abs=1e-9)
        assert (shaft if rotating == "nut" else nut).x_axis[1] == 0
    # A quarter of the lead is a quarter of a turn.
    before, after = (complex(*lay_out(at(design, p))["shaft"].x_axis[:2]) for p in (0, 1.25))
    assert after / before == pytest.approx(-1j * sense if rotating == "shaft" else 1)


def test_a_plain_shaft_does_not_turn():
    assert lay_out(drive(position=3))["shaft"].x_axis == (1, 0, 0)


def test_resting_pose():
    assert axis_height(drive()) == 28
    level = resting_pose(drive())
    assert (level.origin, level.z_axis, level.x_axis) == ((0, 0, 28), (1, 0, 0), (0, 1, 0))
    assert resting_pose(drive(incline=90)).z_axis == (0, 0, 1)
    assert resting_pose(drive(incline=-30)).z_axis[2] == pytest.approx(-0.5)


@pytest.mark.parametrize(
    ("settings", "note"),
    [
        ({"far_end": "EF15"}, "The centre height of BK 15 is 2 mm less than that of EF 15"),
        ({"nut": "EBA 2005-3"}, "EBA 2005-3 extends 1 mm below the mounting face"),
        ({"nut": "EBA 2005-3", "housing": "DSG20H"}, "stands 7 mm above the table face"),
        ({"nut": "SFU1204-3", "drive_end": "BK10", "far_end": "BF10"}, "BK 10 is small"),
        ({"drive_end": "BK12", "far_end": "BF12"}, "does not list it for a 20 mm screw"),
    ],
)
def test_remarks(settings, note):
    assert any(note in each for each in install(drive(**settings)).notes)
    assert install(drive()).notes == ()


@pytest.mark.parametrize(
    ("nut", "size"),
    [("SFU1204-3", 10), ("SFU1605-4", 12), ("EBB 2005-3", 15), ("BIF 3610-5", 25)],
)
def test_a_whole_stroke_gives_a_whole_shaft_and_whole_bolt_distances(nut, size):
    design = drive(nut, f"BK{size}", f"BF{size}")
    assert install(design).overall_length % 1 == 0
    poses = lay_out(design)
    near = poses["drive_support"].along(-design.drive_unit.first_hole)
    far = poses["far_support"].along(-design.far_unit.length / 2)
    assert (far[2] - near[2]) % 1 == 0
    assert install(drive(nut, f"BK{size}", f"BF{size}", stroke=600.25)).overall_length % 1 == 0.25
