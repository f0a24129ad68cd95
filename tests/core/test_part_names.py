import json
import subprocess
import sys
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.catalog.filters import filter_parts
from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.plausible import check_plausible
from BallScrewWorkbench.catalog.rows import differences, from_row, to_row
from BallScrewWorkbench.catalog.tables import table
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.paths import PACKAGE
from BallScrewWorkbench.reports.catalog_listing import list_text, part_to_dict, show_text

CATALOG = load_catalog()


@pytest.mark.parametrize(
    ("typed", "kind", "name"),
    [
        ("sfu1605", "", "Generic SFU1605-3"),
        ("SFU 1605-4", "", "Generic SFU1605-4"),
        ("BK 12", "", "THK BK 12"),
        ("thk bk-12", "", "THK BK 12"),
        ("blk1510-5,6", "rolled", "THK BLK 1510-5.6"),
        ("EBB\xa02005–3", "", "THK EBB 2005-3"),
        ("EBB 2005", "", "THK EBB 2005-3"),
        ("herion r20-5t4-fsi", "", "WMH Herion R20-5T4-FSI"),
        ("Tr 30×6 flange", "", "ATLANTA Tr 30x6 flange"),
        ("84 32 332", "", "ATLANTA KG 32x5 B"),
        ("dsg16h", "", "Generic DSG16H"),
        ("BIF2505-5RRG0+420LC5-H2K", "", "THK BIF 2505-5"),
    ],
)
def test_finds_a_part_as_typed(typed, kind, name):
    assert CATALOG.find(typed, kind).name == name


@pytest.mark.parametrize(
    ("typed", "kind", "message"),
    [
        ("blk1510-5,6", "", r"ambiguous.*\(rolled\).*kind"),
        ("sfu1204", "", "ambiguous.*SFU1204-3.*SFU1204-4"),
        ("EBB 2006-3", "", "nearest are THK EBB 2005-3"),
        ("SUF1605", "", "nearest are Generic SFU1605"),
        ("EBB 2005-3", "rolled", r"is not available as rolled.*\(ground\)"),
        ("BK12", "", "is a support, not a nut"),
    ],
)
def test_says_why_a_name_gives_no_nut(typed, kind, message):
    with pytest.raises(InputError, match=message):
        CATALOG.nut(typed, kind)


def test_a_short_trade_name_means_the_weakest_variant_and_says_so():
    nut = CATALOG.nut("sfu1605")
    assert nut.static_rating == 13_200 < CATALOG.nut("SFU1605-4").static_rating
    assert "SFU1605-4" in nut.note


def test_every_part_is_found_by_its_name_and_survives_json():
    for part in CATALOG.parts:
        assert CATALOG.find(part.name, getattr(part, "kind", "")) is part
        assert CATALOG.current(part) is part
        assert from_row(json.loads(json.dumps(to_row(part)))) == part


def test_every_shipped_part_would_be_accepted_from_a_user():
    for part in CATALOG.parts:
        check_plausible(part, lambda column, part=part: f"{part.name}: {column}")
    assert not [part for part in CATALOG.parts if part.maker == "Example"]


def test_every_erratum_reaches_a_part():
    attached = {(e.part, e.reason) for part in CATALOG.parts for e in part.errata}
    assert attached == {(f"{r['maker']} {r['designation']}", r["reason"]) for r in table("errata")}


def test_an_erratum_corrects_the_value_and_is_shown():
    nut = CATALOG.nut("DIK 4016-4")
    assert nut.static_rating == 48_400
    assert "printed as 68.4 kN; 48.4 kN is used" in show_text(nut)


def test_differences_say_what_an_update_changes():
    nut = CATALOG.nut("SFU1605-3")
    assert differences(nut, nut) == []
    changes = differences(nut, replace(nut, length=50.0, mass=0.2))
    assert sorted(map(str, changes)) == ["length 42 mm → 50 mm", "mass – → 0.2 kg"]


def test_filters():
    found = filter_parts(CATALOG.parts, maker="herion", series="fsi", diameter="2 cm", lead=5)
    assert [part.designation for part in found] == ["R20-5T4-FSI"]
    assert CATALOG.support("BK15") in filter_parts(CATALOG.parts, category="support", diameter=20)
    assert {part.maker for part in filter_parts(CATALOG.parts, kind="Trapezoidal")} == {"ATLANTA"}
    with pytest.raises(InputError, match=r"maker.*Thomson"):
        filter_parts(CATALOG.parts, maker="Tomson")


def test_listings_give_source_and_doubts():
    nut = CATALOG.nut("SFU1605-3")
    listed = list_text([nut, CATALOG.support("BK12"), CATALOG.housing("DSG16H")])
    assert all(text in listed for text in ("7650 N*", "THK BK 12", "DSG16H", nut.source))
    assert "7650 N  (unverified)" in show_text(nut)
    assert "body_diameter" in show_text(CATALOG.nut("BNK 2020-3.6")).partition("Not given")[2]
    shown = json.loads(json.dumps(part_to_dict(nut)))
    assert (shown["category"], shown["dynamic_rating"], shown["stiffness"]) == ("nut", 7650, None)


def test_known_parts_spare_reading_any_catalogue():
    script = """
import sys
opened = []
sys.addaudithook(lambda event, args: event == "open" and opened.append(str(args[0])))
from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.design.files.reading import design_from_dict
nut = Nut(designation="EBB 2005-3", maker="THK", nominal_diameter=20, lead=5)
assert design_from_dict({"screw": {"nut": "ebb2005-3"}}, known=[nut]).nut is nut
print([path for path in opened if path.endswith(".csv")], "numpy" in sys.modules)
"""
    output = subprocess.check_output([sys.executable, "-c", script], cwd=PACKAGE.parent, text=True)
    assert output.strip() == "[] False"


@given(st.data())
def test_case_spaces_and_commas_never_matter(data):
    part = CATALOG.parts[data.draw(st.integers(0, len(CATALOG.parts) - 1))]
    bare = part.name if CATALOG.namesakes(part) else part.designation
    name = data.draw(st.sampled_from([part.name, bare]))
    name = name.replace(".", data.draw(st.sampled_from(".,")))
    name = name.replace(" ", data.draw(st.sampled_from(["", "  ", "\xa0"])))
    name = data.draw(st.sampled_from([name.upper(), name.lower()]))
    assert CATALOG.find(name, getattr(part, "kind", "")) is part


@given(st.text("SFUBKrtxL0123456789-+., ", max_size=14) | st.text(max_size=6))
def test_any_name_gives_a_part_or_one_line(name):
    try:
        assert CATALOG.find(name).designation
    except InputError as error:
        assert "\n" not in str(error)
