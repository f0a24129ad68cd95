"""Copies of attached and jointed drives."""

import FreeCAD
import pytest
from helpers.assemblies import TOP, at, body, needs_assembly, sfu, verdicts
from helpers.documents import assert_sound
from helpers.gantry import gantry

from BallScrewWorkbench import api

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")


@pytest.fixture
def drive(document):
    bed, _ = body(document, "Bed", (800, 400, 20))
    made = api.create_drive(document, sfu())
    api.attach(made, (bed, TOP))
    return made


def features(document):
    return [obj.Name for obj in document.findObjects("PartDesign::Feature")]


@pytest.mark.parametrize("with_dependencies", [True, False])
def test_a_copy_stands_on_the_same_bed_and_follows_it(document, drive, with_dependencies):
    copy = document.copyObject(drive, with_dependencies)
    copy.AttachedOffset = at(100)
    document.BedBlock.Height = 50
    document.recompute()
    assert_sound(document)
    assert features(document) == ["BedBlock"]
    assert tuple(copy.Placement.Base - drive.Placement.Base) == pytest.approx((0, 100, 0))
    assert copy.Placement.Base.z == pytest.approx(50 + 25)  # the centre height of a BK 12
    assert list(verdicts(document).values()) == ["pass", "pass"]


def test_in_another_document_it_stands_where_it_stood_and_is_detached(drive):
    other = FreeCAD.newDocument("Other")
    copy = other.copyObject(drive, True)
    other.recompute()
    assert_sound(other)
    assert (features(other), copy.AttachedTo, copy.Verdict) == ([], [], "pass")
    assert pytest.approx(drive.Placement.toMatrix().A) == copy.Placement.toMatrix().A


def test_a_copy_with_its_whole_body_stays_on_that_copy(document, drive):
    copy, bed = document.copyObject([drive, document.Bed], True)
    bed.Placement = at(y=600)
    document.recompute()
    assert_sound(document)
    assert tuple(copy.Placement.Base - drive.Placement.Base) == pytest.approx((0, 600, 0))


@needs_assembly
def test_the_copy_of_a_jointed_twin_shows_its_parts_and_carries_its_load_alone(document):
    machine = gantry(document)
    copy = document.copyObject(machine.right, False)
    document.recompute()
    assert_sound(document)
    assert (copy.Twin, copy.Screws, machine.left.Screws) == (None, 1, 2)
    assert copy.Nut.Visibility and copy.Shaft.Visibility
