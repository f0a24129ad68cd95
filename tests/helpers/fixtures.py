"""What a stored document held when it was saved, and must hold when it is opened."""

from string import digits

import pytest

from BallScrewWorkbench import api
from BallScrewWorkbench.document.feature import objects_of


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


def assert_same_results(found, saved):
    """Later versions may add checks and values, but not change these."""
    for key, same in (("verdicts", dict), ("values", lambda v: pytest.approx(v, rel=1e-5))):
        assert {name: found[key].get(name) for name in saved[key]} == same(saved[key])


def assert_same_contents(found, saved):
    assert set(saved["objects"]) <= set(found["objects"])
    # 1.1 gives each container's origin a point.
    assert {name.rstrip(digits) for name in {*found["objects"]} - {*saved["objects"]}} <= {"Origin"}
    assert found["shapes"] == {
        name: pytest.approx(extent, rel=1e-4, abs=1e-5) for name, extent in saved["shapes"].items()
    }
    assert found["results"].keys() == saved["results"].keys()
    for name, expected in saved["results"].items():
        assert_same_results(found["results"][name], expected)
