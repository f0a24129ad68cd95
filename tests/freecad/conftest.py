"""Runs in the real FreeCAD, with the addon in a Mod folder.

If this Python can import FreeCAD, it starts here. Otherwise `helpers.relaunch` moves the run.
"""

import atexit
import os
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

import pytest
from helpers.freecad_home import install_addon
from helpers.relaunch import has_freecad

LEAST_SWEEP = 25

if has_freecad() and "FreeCAD" not in sys.modules:
    HOME = Path(tempfile.mkdtemp(prefix="freecad-home-"))
    atexit.register(shutil.rmtree, HOME, ignore_errors=True)
    install_addon(HOME)
    os.environ["FREECAD_USER_HOME"] = str(HOME)
if has_freecad():
    import FreeCAD


def sampled(items, step):
    """Of a test that sweeps a catalogue, every so many cases."""
    cases, seen = Counter(item.function for item in items), Counter()
    for item in items:
        if cases[item.function] < LEAST_SWEEP or seen[item.function] % step == 0:
            yield item
        seen[item.function] += 1


def pytest_collection_modifyitems(items):
    if step := int(os.environ.get("BALLSCREW_SAMPLE", 0)):
        items[:] = sampled(items, step)
    if expected := os.environ.get("BALLSCREW_EXPECT_FREECAD"):
        running = ".".join(FreeCAD.Version()[:2]) if has_freecad() else "none"
        if expected != running:
            pytest.exit(f"expected FreeCAD {expected}, found {running}", returncode=1)


@pytest.fixture
def document():
    created = FreeCAD.newDocument("Test")
    created.UndoMode = 1
    yield created
    for name in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(name)
