"""Part kinds are declared once, and every layer knows each of them."""

import dataclasses

import pytest
from helpers.documents import router

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.rows import RECORDS
from BallScrewWorkbench.design.design import TABLES, Design
from BallScrewWorkbench.design.layout.kinds import LAYOUTS
from BallScrewWorkbench.design.layout.poses import lay_out
from BallScrewWorkbench.design.part_kinds import (
    KINDS,
    MOVING_ROLES,
    NAMED_ROLES,
    ROLES,
    for_every_kind,
)
from BallScrewWorkbench.gui.part_kinds import GUI_KINDS
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.paths import RESOURCES
from BallScrewWorkbench.reports.parts_list.items import ITEMS, ORDER
from BallScrewWorkbench.solids.drive import RECIPES, drive_parts

WITH_EVERY_PART = {"housing": "DSG20H"}


@pytest.mark.parametrize("layer", [LAYOUTS, RECIPES, ITEMS, GUI_KINDS])
def test_each_layer_knows_every_kind_and_no_other(layer):
    assert layer.keys() == KINDS.keys()
    with pytest.raises(KeyError):
        layer["Gearbox"]


def test_a_map_with_a_kind_too_few_or_too_many_is_refused():
    with pytest.raises(LookupError, match="solids and KINDS differ in these kinds: Gearbox, Nut"):
        for_every_kind("solids", dict.fromkeys({*KINDS, "Gearbox"} - {"Nut"}))


@pytest.mark.parametrize("kind", KINDS.values(), ids=list(KINDS))
def test_a_kind_has_its_record_settings_and_icons(kind):
    assert RECORDS[kind.record.category] is kind.record
    assert kind.record.category in ORDER
    for role in kind.roles:
        assert role.attribute in {field.name for field in dataclasses.fields(Design)}
        assert specs(TABLES[role.table])[role.key][0].property
    for column in GUI_KINDS[kind.name].columns:
        assert hasattr(api.load_catalog().of_category(kind.record.category)[0], column.attribute)
    for icon in (kind.name.lower(), f"new-{kind.name.lower()}"):
        assert (RESOURCES / "icons" / f"{icon}.svg").is_file()


def test_every_role_is_laid_out_built_and_listed():
    design = router(screw=WITH_EVERY_PART)
    assert [part.role for part in drive_parts(design)] == list(ROLES)
    codes = " ".join(item.order_code for item in api.parts_list(design)).replace(" ", "")
    assert all(role.row(design).designation.replace(" ", "") in codes for role in NAMED_ROLES)


def test_only_the_kinds_that_say_so_move_with_the_nut():
    start, later = (lay_out(router(screw=WITH_EVERY_PART | {"position": at})) for at in (0, 50))
    travel = {role: later[role].origin[2] - start[role].origin[2] for role in ROLES}
    assert travel == {role: pytest.approx(50 * (role in MOVING_ROLES)) for role in ROLES}
