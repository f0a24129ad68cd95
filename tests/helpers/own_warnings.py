"""Fails the run for any warning that comes from our package.

They are recorded, not raised: FreeCAD and Qt would swallow an exception in a recompute or a slot.
"""

import re
import warnings

import pytest

_OURS = re.compile(
    r"^(?:.*[\\/])?(?:BallScrewWorkbench[\\/](?!tests[\\/])\S*?|InitGui)\.py:\d+: "
    r"\w*(?:Deprecation|Future|Resource|Syntax)Warning: .*",
    re.MULTILINE,
)


def among(text):
    """Our warnings in Python's usual print of them. A clone may itself have the package's name."""
    found = (match[0] for match in _OURS.finditer(text))
    return [line for line in found if "-packages" not in line.partition(".py:")[0]]


def assert_none(text):
    assert among(text) == []


class Plugin:
    def __init__(self):
        self.found = set()

    def pytest_warning_recorded(self, warning_message):
        one = warning_message
        self.found.update(
            among(warnings.formatwarning(one.message, one.category, one.filename, one.lineno))
        )

    def pytest_sessionfinish(self, session):
        if self.found and not session.exitstatus:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        for line in sorted(self.found):
            terminalreporter.write_line(f"FAILED for a warning from our package: {line}", red=True)
