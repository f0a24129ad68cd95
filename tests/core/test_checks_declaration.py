"""Each check and each value is declared once, and nothing declared goes unused."""

import importlib
import pkgutil

import pytest
from helpers.checking import PLAIN, design

from BallScrewWorkbench.checks import rules
from BallScrewWorkbench.checks.context import CheckContext
from BallScrewWorkbench.checks.declaration import Rule, Value, records
from BallScrewWorkbench.checks.run import RULES
from BallScrewWorkbench.design.layout.installing import install


def test_every_declared_check_is_run_once():
    declared = [
        member.id
        for module in pkgutil.iter_modules(rules.__path__, f"{rules.__name__}.")
        for member in vars(importlib.import_module(module.name)).values()
        if isinstance(member, Rule) and member.run.__module__ == module.name
    ]
    assert sorted(declared) == sorted(rule.id for rule in RULES)
    assert len(set(declared)) == len(declared)


@pytest.mark.parametrize("value", [1.0, None])
def test_recording_an_undeclared_value_raises(value):
    with pytest.raises(ValueError, match="life_huors is not declared"):
        CheckContext(install(design(PLAIN))).record(life_huors=value)


@pytest.mark.parametrize(
    ("value", "error"),
    [
        (Value("life_hours", "Another life", "h", "life"), "declared twice"),
        (Value("noise", "Noise", "dB", "acoustics"), "unknown topic"),
    ],
)
def test_a_faulty_declaration_raises(value, error):
    with pytest.raises(ValueError, match=error):
        records(value)
