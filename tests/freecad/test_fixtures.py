"""Files of every released format open in a fresh process, with the shapes and results they had."""

import json
import shutil
from pathlib import Path

import FreeCAD
import pytest
from helpers import jointed_fixture
from helpers.assemblies import needs_assembly
from helpers.documents import PROJECT, in_fresh_freecad
from helpers.fixtures import assert_same_contents, assert_same_results, results

from BallScrewWorkbench import api
from BallScrewWorkbench.document.feature import FORMAT_VERSION

FIXTURES = PROJECT / "tests" / "fixtures"
FOLDERS = [
    f"format-{number}/freecad-{version}"
    for number in range(1, FORMAT_VERSION + 1)
    for version in ("0.20", "1.0", "1.1")
    if (number, version) != (1, "1.1")
]
FOLDERS += [f"format-2/freecad-{version}/trains" for version in ("0.20", "1.0", "1.1")]
DESIGN_FILES = [
    (folder, path.name) for folder in FOLDERS for path in sorted((FIXTURES / folder).glob("*.toml"))
]


def recorded(folder):
    return json.loads((FIXTURES / folder / "contents.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_document_opens_and_rebuilds(folder, tmp_path):
    found = in_fresh_freecad(
        """
        import sys
        sys.path.append(tests)
        document = FreeCAD.openDocument(path)
        for obj in document.Objects:
            if "ShapeKey" in obj.PropertiesList:
                obj.ShapeKey = ""  # so that the shape is built again, not read
            obj.touch()
        document.recompute()
        from helpers.fixtures import contents
        result = contents(document)
        result["failed"] = [obj.Name for obj in document.Objects if "Invalid" in obj.State]
        """,
        tests=PROJECT / "tests",
        path=shutil.copy(FIXTURES / folder / "machine.FCStd", tmp_path),
    )
    assert found["failed"] == []
    assert_same_contents(found, recorded(folder))


@pytest.mark.parametrize(("folder", "name"), DESIGN_FILES)
def test_a_design_file_gives_its_drives_results(folder, name):
    report = api.check(api.load_design(FIXTURES / folder / name))
    assert_same_results(results(report), recorded(folder)["results"][report.name])


@needs_assembly
@pytest.mark.filterwarnings("ignore::DeprecationWarning:importlib")
@pytest.mark.parametrize("file", jointed_fixture.FILES, ids=jointed_fixture.IDS)
class TestJointedMachine:
    def test_in_freecadcmd(self, file, tmp_path):
        script = """
            import sys
            sys.path += [tests, packages]
            from helpers.jointed_fixture import assert_whole_and_working
            assert_whole_and_working(FreeCAD.openDocument(path), original)
            result = "whole"
        """
        places = {"tests": PROJECT / "tests", "packages": Path(pytest.__file__).parents[1]}
        path = shutil.copy(file, tmp_path)
        assert in_fresh_freecad(script, path=path, original=file, **places) == "whole"

    def test_with_freecad_as_a_library(self, file, document, tmp_path):
        opened = FreeCAD.openDocument(str(shutil.copy(file, tmp_path)))
        jointed_fixture.assert_whole_and_working(opened, file)
