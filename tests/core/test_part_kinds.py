"""Part kinds are declared once, and every layer knows each of them."""

import dataclasses

import pytest
from helpers.documents import router
from helpers.trains import BELT, JAW, STEPPER

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.rows import RECORDS
from BallScrewWorkbench.design.design import TABLES, Design
from BallScrewWorkbench.design.layout.kinds import LAYOUTS
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.part_kinds import (
    KINDS,
    MOVING_ROLES,
    ROLES,
    SINGLE_KINDS,
    for_every_kind,
    parts_of_design,
)
from BallScrewWorkbench.gui.part_kinds import GUI_KINDS
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.paths import RESOURCES
from BallScrewWorkbench.reports.parts_list.items import ITEMS, ORDER
from BallScrewWorkbench.solids.drive import RECIPES, drive_parts

HOUSED = {"housing": "DSG20H"}
TRAINS = [STEPPER | joint | {"mount": "plate"} for joint in (JAW, BELT)]


@pytest.mark.parametrize("layer", [LAYOUTS, RECIPES, ITEMS])
def test_each_layer_knows_every_kind_and_no_other(layer):
    assert layer.keys() == KINDS.keys()
    with pytest.raises(KeyError):
        layer["Gearbox"]


def test_a_map_with_a_kind_too_few_or_too_many_is_refused():
    with pytest.raises(LookupError, match="solids and KINDS differ in these kinds: Gearbox, Nut"):
        for_every_kind("solids", dict.fromkeys({*KINDS, "Gearbox"} - {"Nut"}))


@pytest.mark.parametrize("kind", KINDS.values(), ids=list(KINDS))
def test_a_kind_has_its_record_settings_and_icons(kind):
    assert kind.record.category in ORDER
    assert (RESOURCES / "icons" / f"{kind.name.lower()}.svg").is_file()
    for role in kind.roles:
        assert specs(TABLES[role.table])[role.key][0].property
        if role.attribute:
            assert RECORDS[kind.record.category] is kind.record
            assert role.attribute in {field.name for field in dataclasses.fields(Design)}


@pytest.mark.parametrize("name", SINGLE_KINDS)
def test_a_kind_that_is_made_singly_has_its_table_and_its_icon(name):
    first = api.load_catalog().of_category(KINDS[name].record.category)[0]
    assert all(hasattr(first, column.attribute) for column in GUI_KINDS[name].columns)
    assert (RESOURCES / "icons" / f"new-{name.lower()}.svg").is_file()


def test_every_role_is_laid_out_built_and_listed():
    designs = [router(screw=HOUSED, motor=train) for train in TRAINS]
    assert {part.role for design in designs for part in drive_parts(design)} == set(ROLES)
    for design in designs:
        codes = " ".join(item.order_code for item in api.parts_list(design)).replace(" ", "")
        rows = parts_of_design(design).values()
        assert all(row.designation.replace(" ", "") in codes for row in rows)


@pytest.mark.parametrize("train", TRAINS)
def test_only_the_kinds_that_say_so_move_with_the_nut(train):
    start, later = (lay_out(router(screw=HOUSED | {"position": at}, motor=train)) for at in (0, 50))
    travel = {role: later[role].origin[2] - start[role].origin[2] for role in start}
    assert travel == {role: pytest.approx(50 * (role in MOVING_ROLES)) for role in start}
