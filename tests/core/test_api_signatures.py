"""The public functions have real types and described parameters, and need no FreeCAD for either."""

import inspect
import re
import subprocess
import sys

import pytest
from helpers.documents import PROJECT

from BallScrewWorkbench import api
from BallScrewWorkbench.catalog import library
from BallScrewWorkbench.design.files import reading
from BallScrewWorkbench.selection import selector

FUNCTIONS = [name for name in api.__all__ if inspect.isfunction(getattr(api, name))]
UNITS = {"density": "kg/m³", "added_mass": "kg"} | dict.fromkeys(
    ("min_diameter", "max_diameter", "lead"), "mm"
)


def described_parameters(function):
    section = re.search(r"^Args:\n((?: .+\n?)+)", inspect.getdoc(function), flags=re.MULTILINE)
    entry = r"^    \*?(\w+): (.+(?:\n {8}.+)*)"
    return dict(re.findall(entry, section[1], flags=re.MULTILINE)) if section else {}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_parameter_and_result_has_a_real_type(name):
    signature = inspect.signature(getattr(api, name))
    parameters = signature.parameters.values()
    assert all(parameter.kind is not parameter.VAR_KEYWORD for parameter in parameters)
    for annotation in (signature.return_annotation, *(each.annotation for each in parameters)):
        assert annotation is not signature.empty
        assert not re.search(r"\bAny\b", str(annotation))


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_parameter_and_result_is_described(name):
    function = getattr(api, name)
    signature, described = inspect.signature(function), described_parameters(function)
    assert list(described) == list(signature.parameters)
    assert all(UNITS[each] in text for each, text in described.items() if each in UNITS)
    assert ("Returns:" in function.__doc__) == (str(signature.return_annotation) != "None")


@pytest.mark.parametrize(
    "inner", [selector.select, library.load_catalog, reading.load_design, reading.design_from_dict]
)
def test_a_wrapper_passes_on_every_parameter_with_the_same_default(inner):
    outer = inspect.signature(getattr(api, inner.__name__)).parameters
    wrapped = inspect.signature(inner).parameters
    assert list(outer) == list(wrapped)
    for name, parameter in wrapped.items():
        assert outer[name].kind == parameter.kind
        assert parameter.default in (parameter.empty, outer[name].default)


def test_select_applies_every_filter():
    design = api.design_from_dict({"screw": {"stroke": 300}, "motion": {"mass": 20, "speed": 100}})

    def tried(**filters):
        return api.select(design, limit=1, **filters).tried

    filters = {
        "maker": "THK", "series": "SFU", "kind": "rolled", "din_flange": True,
        "min_diameter": 20, "max_diameter": "2 cm", "lead": 5,
    }  # fmt: skip
    everything = tried()
    assert all(0 < tried(**{name: value}) < everything for name, value in filters.items())
    assert len(api.select(design, series="SFU", limit=2).picks) == 2


def test_import_and_help_need_no_cad_kernel():
    script = (
        "import sys; sys.modules.update(FreeCAD=None, Part=None, cadquery=None)\n"
        "from BallScrewWorkbench import api; help(api)"
    )
    command = [sys.executable, "-X", "utf8", "-c", script]
    shown = subprocess.run(command, cwd=PROJECT, capture_output=True, encoding="utf-8", check=True)
    assert all(f"{name}(" in shown.stdout for name in FUNCTIONS)
