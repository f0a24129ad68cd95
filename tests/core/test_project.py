"""The project's own set-up: Python versions, warnings, and what a bare pytest needs."""

import ast
import os
import subprocess
import sys
import tomllib
import warnings
from xml.etree import ElementTree

import pytest
from helpers.command_line import PROJECT

from BallScrewWorkbench import MINIMUM_PYTHON
from BallScrewWorkbench.paths import PACKAGE

SENTENCE = "The Ball Screw Workbench needs Python 3.11 or later, but this is Python 3.10."


def python(*arguments, cwd=PROJECT, **settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("BALLSCREW_")}
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=cwd,
        env=inherited | {"PYTHONIOENCODING": "utf-8"} | settings,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )


def as_python_310(code):
    return python("-c", f"import runpy, sys; sys.version_info = (3, 10, 12)\n{code}")


def test_pip_and_the_addon_manager_ask_for_the_same_python():
    version = "{}.{}".format(*MINIMUM_PYTHON)
    project = tomllib.loads((PROJECT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["requires-python"] == f">={version}"
    assert ElementTree.parse(PROJECT / "package.xml").findtext("{*}pythonmin") == version


def test_on_an_old_python_the_command_line_says_one_sentence():
    finished = as_python_310("runpy.run_module('BallScrewWorkbench', run_name='__main__')")
    assert (finished.returncode, finished.stderr) == (2, f"ballscrew: error: {SENTENCE}\n")


def test_on_an_old_python_a_program_gets_an_import_error_with_the_reason():
    finished = as_python_310("from BallScrewWorkbench import api")
    assert finished.stderr.splitlines()[-1] == f"ImportError: {SENTENCE}"


@pytest.mark.parametrize("name", ["__init__", "__main__", "old_python", "cli/freecad_entry"])
def test_what_an_old_python_runs_has_no_newer_syntax(name):
    assert ast.parse((PACKAGE / f"{name}.py").read_bytes(), feature_version=(3, 7)).body


def test_the_source_compiles_without_a_warning():
    """Cached bytecode would hide one."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for file in PACKAGE.rglob("*.py"):
            compile(file.read_bytes(), file, "exec")
    assert [f"{one.filename}: {one.message}" for one in caught] == []


@pytest.mark.parametrize(
    ("module", "code", "status"),
    [
        ("BallScrewWorkbench/old.py", "warnings.warn('Gone soon', DeprecationWarning)", 1),
        ("BallScrewWorkbench/old.py", "open(os.devnull, 'rb').read()", 1),
        ("other/old.py", "warnings.warn('Gone soon', DeprecationWarning)", 0),
    ],
)
def test_only_a_warning_from_our_package_fails_the_run(tmp_path, module, code, status):
    test = tmp_path / "test_it.py"
    source = f"import os, warnings; {code}"
    test.write_text(f"def test_it(): exec(compile({source!r}, {module!r}, 'exec'))")
    options = ["-c", PROJECT / "pyproject.toml", "--rootdir", tmp_path, "-p", "conftest"]
    finished = python("-m", "pytest", *options, test, PYTHONPATH=str(PROJECT / "tests"))
    assert "1 passed" in finished.stdout
    assert finished.returncode == status


@pytest.mark.parametrize(("required", "outcome"), [("", "1 skipped"), ("1", "1 failed")])
def test_a_missing_program_skips_its_tests_unless_it_is_required(tmp_path, required, outcome):
    test = "tests/core/test_beam_calculix.py::test_first_critical_speed[20x5 BK15 free-clamped]"
    finished = python("-m", "pytest", test, PATH=str(tmp_path), BALLSCREW_REQUIRE_TOOLS=required)
    assert outcome in finished.stdout
    assert "ccx is not installed" in finished.stdout
