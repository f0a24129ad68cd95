"""What a stored document held when it was saved, and must hold when it is opened."""

import tomllib
from pathlib import Path
from string import digits

import pytest

from BallScrewWorkbench import api
from BallScrewWorkbench.document.feature import objects_of

TESTS = Path(__file__).resolve().parents[1]
CORRECTIONS = TESTS / "fixtures" / "corrections"


def results(report):
    return {
        "verdicts": {check.id: check.verdict for check in report.checks},
        "values": {name: float(f"{value:.9g}") for name, value in report.values.items()},
    }


def _extent(obj):
    shape = obj.Shape
    size = shape.Volume if shape.Solids else shape.Length
    return [round(number, 6) for number in (size, *obj.Placement.toMatrix().A[:12])]


def contents(document):
    ours = objects_of(document)
    return {
        "objects": sorted(obj.Name for obj in document.Objects),
        "shapes": {obj.Name: _extent(obj) for obj in ours if "Shape" in obj.PropertiesList},
        "results": {report.name: results(report) for report in api.check_all(document)},
    }


def _corrections(table):
    """By name, how far a result may now be from the pinned one. See docs/extending.md."""
    allowed = {}
    for file in sorted(CORRECTIONS.glob("*.toml")):
        correction = tomllib.loads(file.read_text(encoding="utf-8"))
        assert correction["reason"] and (TESTS / correction["tested_in"]).is_file(), file.name
        for name, change in correction.get(table, {}).items():
            assert name not in ("overall_length", "span"), "people have drilled for these"
            allowed[name] = change if table == "verdicts" else allowed.get(name, 0) + change
    return allowed


def assert_same_results(found, saved):
    """Later versions may add checks and values, but change these only by a listed correction."""
    verdicts, values = _corrections("verdicts"), _corrections("values")
    for name, verdict in saved["verdicts"].items():
        assert found["verdicts"].get(name) in (verdict, *verdicts.get(name, ())), name
    for name, value in saved["values"].items():
        assert found["values"].get(name) == pytest.approx(value, rel=values.get(name, 1e-5)), name


def assert_same_contents(found, saved):
    assert set(saved["objects"]) <= set(found["objects"])
    # 1.1 gives each container's origin a point, and a motor that was only named gets its solid.
    added = {*found["objects"]} - {*saved["objects"]}
    assert {name.rstrip(digits) for name in added} <= {"Origin", "Motor"}
    assert found["shapes"].keys() - added == saved["shapes"].keys()
    volumes = _corrections("volumes")
    for name, (size, *place) in saved["shapes"].items():
        found_size, *found_place = found["shapes"][name]
        assert found_size == pytest.approx(size, rel=volumes.get(name.rstrip(digits), 1e-4)), name
        assert found_place == pytest.approx(place, rel=1e-4, abs=1e-5), name
    assert found["results"].keys() == saved["results"].keys()
    for name, expected in saved["results"].items():
        assert_same_results(found["results"][name], expected)
