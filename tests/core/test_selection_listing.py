"""What a selection shows of its picks, and what `catalog show` says of other makers."""

import json
from dataclasses import replace

import pytest

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog.alternatives import interchangeable
from BallScrewWorkbench.catalog.library import Catalog, load_catalog
from BallScrewWorkbench.cli.main import main
from BallScrewWorkbench.design.files.reading import design_from_dict
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.selection.selector import Pick

CATALOG = load_catalog()


def axis(**screw):
    return design_from_dict({"format": 1, "screw": screw, "motion": {"mass": 10, "speed": 100}})


def test_nuts_that_differ_only_in_their_flange_outline_are_one_pick():
    options = {"maker": "THK", "din_flange": True, "lead": 5, "max_diameter": 16}
    picks = api.select(axis(stroke=300), **options).picks
    (plain,) = (pick for pick in picks if pick.design.nut.series.startswith("EB"))
    assert [each.design.nut.series for each in (plain, *plain.variants)] == ["EBA", "EBB", "EBC"]
    assert all(api.check(variant.design).verdict == "pass" for variant in plain.variants)
    every = api.select(axis(stroke=300), limit=None, **options).picks
    assert {"EBA", "EBB", "EBC"} <= {pick.design.nut.series for pick in every}


def test_a_pick_made_from_a_report_has_the_same_figures():
    pick = api.select(axis(stroke=300), series="SFU", limit=None).picks[0]
    assert Pick(pick.design, pick.report, pick.governing).to_dict() == pick.to_dict()


def test_a_finished_screw_is_picked_in_its_stock_length():
    pick = api.select(axis(stroke=180, accuracy="C5"), series="BNK", lead=5).picks[0]
    assert pick.to_dict()["overall_length"] == pick.report.values["overall_length"]
    assert pick.report["finished_screw"].verdict == "pass"
    assert pick.report["availability"].verdict != "warn"


def test_a_screw_too_short_for_any_nut_is_blamed_on_its_length():
    selection = api.select(axis(overall_length=60), min_diameter=12, max_diameter=20)
    assert [obstacle.title for obstacle in selection.obstacles] == ["Overall length"]
    assert "leaves no stroke" in selection.obstacles[0].message


def test_an_unknown_preference_names_the_nearest():
    with pytest.raises(InputError, match=r"prefer: .*trade"):
        api.select(axis(stroke=300), prefer="trades")


def test_the_terminal_the_json_and_the_page_show_the_motor(tmp_path, capsys):
    file, page = tmp_path / "axis.toml", tmp_path / "picks.html"
    file.write_text(
        'format = 1\nname = "<b>Z"\n[screw]\nstroke = 300\n[motion]\nmass = 10\nspeed = 100\n'
        "[motor]\nratio = 2\n"
    )
    command = ["select", str(file), "--series", "SFU", "--lead", "5", "--prefer", "trade"]
    assert main([*command, "--json", "--report", str(page)]) == 0
    row = json.loads(capsys.readouterr().out)[0]
    assert row["motor_rpm"] == pytest.approx(2 * 60 * 100 / 5)
    torque = f"{row['motor_torque']:.3g}"
    assert f"<td>{torque}</td><td>2400</td>" in page.read_text()
    assert "<b>Z" not in page.read_text()
    main(command)
    assert f" {torque}  2400 " in capsys.readouterr().out


def test_nuts_with_one_din_flange_are_interchangeable():
    # DIN 69051-5 gives 25 × 5 a 40 mm body and six holes on a 51 mm circle.
    nut = CATALOG.nut("THK EBB 2505-3")
    others = interchangeable(nut, CATALOG)
    assert {"Generic", "Thomson", "WMH Herion"} <= {other.maker for other in others}
    assert "THK" not in {other.maker for other in others}
    assert {(other.body_diameter, other.bolt_circle) for other in others} == {(40, 51)}
    assert others[0].lead == 5


@pytest.mark.parametrize(
    "change",
    [
        {"hole_pattern": "2"},
        {"hole_pattern": ""},
        {"hole_diameter": 9},
        {"body_diameter": 42},
        {"nominal_diameter": 20},
    ],
)
def test_a_nut_that_mounts_otherwise_is_not_interchangeable(change):
    nut = CATALOG.nut("THK EBB 2505-3")
    twin = replace(nut, maker="Acme")
    assert interchangeable(nut, Catalog([twin, replace(twin, **change)])) == [twin]


def test_show_lists_other_makers_nuts_and_what_the_name_adds(capsys):
    assert main(["catalog", "show", "SFU2505-4", "600mm"]) == 0
    text = capsys.readouterr().out
    assert "The name also gives" in text
    (line,) = (line for line in text.split("\n") if line.startswith("THK EBB 2505-3"))
    assert f"{CATALOG.nut('THK EBB 2505-3').dynamic_rating:g} N" in line


def test_a_report_says_that_another_maker_has_the_name():
    nut = replace(CATALOG.nut("R16-5T3-FSI"), maker="Acme")
    screw, ends = {"nut": "R16-5T3-FSI", "stroke": 300}, {"drive_end": "fixed", "far_end": "free"}
    design = design_from_dict({"format": 1, "screw": screw, "supports": ends})
    (sentence,) = (s for s in api.check(replace(design, nut=nut)).assumptions if "its name" in s)
    assert "WMH Herion R16-5T3-FSI" in sentence
