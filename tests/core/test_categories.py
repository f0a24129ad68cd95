"""Every map by part category is complete, and an unknown category is never taken for another."""

from dataclasses import dataclass

import pytest

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.part import Part
from BallScrewWorkbench.catalog.plausible import check_plausible
from BallScrewWorkbench.catalog.rows import RECORDS
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.reports.catalog_listing import LISTINGS, list_text, show_text


@dataclass(frozen=True, kw_only=True)
class Bellows(Part):
    category = "bellows"


def test_every_category_has_a_listing():
    assert set(LISTINGS) == set(RECORDS)


@pytest.mark.parametrize("record", RECORDS.values())
def test_a_record_compares_only_dimensions_that_it_has(record):
    compared = {name for pair in record.smaller_than for name in pair}
    assert compared <= {*specs(record), *dir(record)}


@pytest.mark.parametrize("category", RECORDS)
def test_a_file_with_all_columns_of_a_category_is_recognised_as_it(category):
    header = set(specs(RECORDS[category]))
    matches = [name for name, other in RECORDS.items() if header >= set(other.recognised_by)]
    assert matches[0] == category


@pytest.mark.parametrize(("category", "record"), RECORDS.items())
def test_the_catalogue_gives_the_parts_of_each_category(category, record):
    catalog = load_catalog()
    assert catalog.of_category(category) == tuple(p for p in catalog.parts if type(p) is record)


@pytest.mark.parametrize(
    "look_up",
    [
        lambda catalog: catalog.of_category("bellows"),
        lambda catalog: catalog.find("BK12", category="bellows"),
        lambda catalog: catalog.named("BK12", category="bellows"),
        lambda catalog: catalog.knows("BK12", "bellows"),
    ],
)
def test_a_look_up_in_an_unknown_category_names_the_known_ones(look_up):
    with pytest.raises(InputError, match=f"bellows.*Choose from {', '.join(RECORDS)}"):
        look_up(load_catalog())


@pytest.mark.parametrize(
    "use", [show_text, lambda part: list_text([part]), lambda part: check_plausible(part, str)]
)
def test_a_part_of_an_undeclared_category_raises(use):
    with pytest.raises((AttributeError, KeyError, ValueError), match=r"(?i)bellows"):
        use(Bellows(designation="B 20"))
