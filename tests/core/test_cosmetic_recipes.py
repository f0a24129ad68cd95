"""What a cosmetic thread says, and that the recipes and drawings do not notice it."""

import pytest
from helpers.geometry import drive

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.design import Design
from BallScrewWorkbench.design.screw import Screw
from BallScrewWorkbench.solids.cosmetic import cosmetic_notes, cosmetic_thread
from BallScrewWorkbench.solids.drive import drive_parts


def test_design_files_stay_plain_by_default():
    assert Screw().thread == "plain"
    assert cosmetic_thread(drive(), internal=False) is None


def test_every_kernel_gets_the_recipes_of_a_plain_drive():
    assert drive_parts(drive(thread="cosmetic")) == drive_parts(drive(thread="plain"))


def test_it_covers_the_stretch_of_the_real_groove():
    real = drive_parts(drive(thread="helical"))
    for part in (part for part in real if part.role in ("shaft", "nut")):
        groove = part.recipe.bodies[0].solid
        shown = cosmetic_thread(drive(thread="cosmetic"), groove.internal)
        assert (shown.start, shown.end) == (groove.start, groove.end)


def test_a_trapezoid_has_the_width_of_the_basic_profile():
    """At the crest, the gap of a 30° thread is 0.634 pitches wide."""
    shown = cosmetic_thread(drive("Tr 20x4 flange", thread="cosmetic", hand="left"), False)
    assert (shown.diameter, shown.lead, shown.starts) == (20, -4, 1)
    assert shown.groove_share == pytest.approx(0.634)


def test_only_an_estimated_number_of_starts_is_noted():
    unknown = next(n for n in load_catalog().of_category("nut") if not n.starts)
    (note,) = cosmetic_notes(drive(unknown, thread="cosmetic"))
    assert "starts is an estimate" in note
    assert cosmetic_notes(drive(unknown, thread="cosmetic", starts=2)) == []


def test_every_nut_in_the_catalogues_can_be_shown():
    for nut in load_catalog().of_category("nut"):
        design = Design(screw=Screw(stroke=300.0, thread="cosmetic"), nut=nut)
        for internal in (False, True):
            shown = cosmetic_thread(design, internal)
            assert shown.start < shown.end, nut.name
            assert 0.02 < shown.groove_share <= 0.9, nut.name
