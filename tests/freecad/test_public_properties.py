"""The properties that macros, expressions and stored documents rely on."""

import pkgutil

import pytest
from helpers.documents import router
from helpers.public_names import assert_pinned
from helpers.trains import MOUNTED

from BallScrewWorkbench import api
from BallScrewWorkbench.design.part_kinds import KINDS
from BallScrewWorkbench.document.feature import objects_of, type_of
from BallScrewWorkbench.document.parts import PART_PROXIES
from BallScrewWorkbench.document.repair import PROXIES
from BallScrewWorkbench.document.storage.results import value_properties

DYNAMIC = 21  # FreeCAD's status bit of a property that an addon added


def test_properties(document):
    drive = api.create_drive(document, router(screw={"housing": "DSG20H"}))
    api.create_shaft(document, router())
    for mount in ("end plate", "folded belt"):
        api.create_drive(document, MOUNTED[mount]()).Placement.Base.y = 500
    bed = document.addObject("Part::Box", "Bed")
    bed.Length, bed.Width, bed.Placement.Base = 900, 200, (-100, -100, -10)
    document.recompute()
    api.link_moving_mass(drive, [bed])
    api.create_hole_sketch(drive.DriveSupport, bed)
    api.create_drawing(drive)
    api.set_gravity(document, (0, 0, -1))

    results = {result.name for result in value_properties().values()}
    names = [f"Drive.{name}: a result" for name in results]
    names.append("Drive.OverallLength: a result")  # until it is set
    for obj in objects_of(document):
        marker, proxy = type_of(obj), type(obj.Proxy)
        names.append(f"{marker} is {proxy.__module__}.{proxy.__name__}")
        for name in set(obj.PropertiesList) - results:
            if DYNAMIC in obj.getPropertyStatus(name) and not name.startswith("_"):
                names.append(f"{marker}.{name}: {obj.getTypeIdOfProperty(name)}")
                choices = obj.getEnumerationsOfProperty(name) or ()
                names += [f"{marker}.{name} = {choice}" for choice in choices]
    assert {type_of(obj) for obj in objects_of(document)} == set(PROXIES)
    assert_pinned("properties", names)


@pytest.mark.parametrize(
    "name",
    [
        "design.stations.shaft_ends",
        "document.assembling.has_assembly_workbench",
        "document.mechanism.add_ground",
        "document.mechanism.add_joint",
        "document.measure.global_placement",
        "reports.html.render_html",
        "reports.text.render_comparison",
        "reports.text.render_selection",
        "reports.text.render_text",
    ],
)
def test_what_the_manual_or_an_example_has_named_still_imports(name):
    assert callable(pkgutil.resolve_name(f"BallScrewWorkbench.{name}"))


def test_every_kind_of_part_has_its_proxy():
    assert {name: proxy.__name__ for name, proxy in PART_PROXIES.items()} == {k: k for k in KINDS}
