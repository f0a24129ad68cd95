"""A series that is added later takes over no name, and its maker's name finds it."""

from dataclasses import replace

import pytest

from BallScrewWorkbench.catalog.entry import entry_of
from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.catalog.shipped import shipped_entries
from BallScrewWorkbench.errors import InputError

SHIPPED = load_catalog()
FIRST = [entry for entry in shipped_entries() if not entry.is_later]


def later(name, maker, designation=None):
    part = SHIPPED.find(name)
    part = replace(part, maker=maker, designation=designation or part.designation)
    return entry_of(part, is_later=True)


LATER = [
    later("R16-5T3-FSI", "HIWIN"),
    later("R16-5T3-FSI", "HIWIN", "R16-5T3-FSI S99"),
    later("R20-5T4-FSI", "HIWIN", "R20-05T4-FSI"),
    later("R20-5T4-FSI", "HIWIN", "R20-05T4-DEB"),
    later("FK8", "HIWIN", "FK08"),
    later("BK12", "Generic"),
    later("SFU1605-4", "TBI"),
    later("SFU1605-4", "TBI", "SFU1605"),
]
CATALOG = Catalog(more=lambda: (*FIRST, *LATER))


@pytest.mark.parametrize(
    ("name", "part"),
    [
        ("R16-5T3-FSI", "WMH Herion R16-5T3-FSI"),
        ("R20-05T4-FSI", "WMH Herion R20-5T4-FSI"),
        ("BK12", "THK BK 12"),
        ("FK08", "THK FK 8"),
        ("SFU1605", "Generic SFU1605-3"),
        ("SFU1605-4 C7 600mm", "Generic SFU1605-4"),
        ("HIWIN R16-5T3-FSI", "HIWIN R16-5T3-FSI"),
        ("R16-5T3-FSI, Hiwin, 500 mm", "HIWIN R16-5T3-FSI"),
        ("R16-5T3-FSI S99", "HIWIN R16-5T3-FSI S99"),
        ("R20-5T4-DEB", "HIWIN R20-05T4-DEB"),
        ("hiwin fk8", "HIWIN FK08"),
        ("FK8 hiwin", "HIWIN FK08"),
        ("Generic BK12", "Generic BK 12"),
        ("Vevor BK12", "Generic BK 12"),
        ("TBI SFU1605-4", "TBI SFU1605-4"),
        ("TBI Motion SFU1605-4 600mm", "TBI SFU1605-4"),
        ("TBI SFU2005-4", "Generic SFU2005-4"),
    ],
)
def test_a_name_finds_the_first_bearer_unless_it_names_the_maker(name, part):
    assert CATALOG.find(name).name == part


def test_the_shipped_later_series_change_no_name_of_the_first_ones():
    first = Catalog(more=lambda: FIRST)
    names = {name for e in FIRST for name in (e.designation, e.designation.rpartition("-")[0])}
    for name in filter(first.knows, names):
        order = first.read(name)
        assert SHIPPED.candidates(order) == first.candidates(order), name


def test_a_catalogue_made_of_the_shipped_parts_keeps_their_precedence():
    copy = Catalog(SHIPPED.parts)
    for entry in shipped_entries():
        if entry.is_later:
            assert copy.named(entry.designation) == SHIPPED.named(entry.designation)
            assert copy.find(entry.name, entry.kind, entry.category) is entry.part
    assert copy.support("BK12").maker == "THK"


@pytest.mark.parametrize(
    ("name", "others"),
    [
        ("R16-5T3-FSI", ["HIWIN R16-5T3-FSI", "HIWIN R16-5T3-FSI S99"]),
        ("R16-5T3-FSI S99", ["WMH Herion R16-5T3-FSI"]),
        ("FK8", ["HIWIN FK08"]),
        ("Generic BK12", ["THK BK 12"]),
        ("BK15", []),
    ],
)
def test_namesakes_are_other_makers_parts(name, others):
    assert [part.name for part in CATALOG.namesakes(CATALOG.find(name))] == others


def test_a_kind_that_the_first_bearer_lacks_names_the_later_ones():
    with pytest.raises(InputError, match="HIWIN R16-5T3-FSI"):
        CATALOG.nut("R16-5T3-FSI", "ground")


def test_own_rows_keep_their_names_beside_later_series(tmp_path, monkeypatch):
    own_entries = "BallScrewWorkbench.catalog.own_entries.shipped_entries"
    monkeypatch.setattr(own_entries, lambda: (*FIRST, *LATER))
    file = tmp_path / "mine.csv"
    file.write_text(
        "maker,designation,nominal_diameter,lead\nHIWIN,R16-5T3-FSI,16,7\n,R20-05T4-DEB,20,8\n"
    )
    catalog = load_catalog([file])
    assert catalog.nut("HIWIN R16-5T3-FSI").lead == 7
    assert [nut.lead for nut in catalog.nuts if nut.name == "HIWIN R16-5T3-FSI"] == [7]
    assert catalog.nut("R20-05T4-DEB").name == "R20-05T4-DEB"
    assert catalog.nut("HIWIN R20-05T4-DEB").lead == 5
