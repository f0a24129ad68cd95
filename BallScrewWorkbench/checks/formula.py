"""A check's printed formula and its worked line, both made from one text."""

import re
from collections.abc import Mapping

from .finding import UNWORDED, figure
from .result import Step

# A name such as Ca, η′ or F+; or a sum over the phases, which is put in as one number.
_SYMBOL = re.compile(r"Σ\([^()]*\)|F[+−]|η′|(?!π)[A-Za-zΑ-ω][A-Za-zΑ-ω0-9]*")
_FUNCTIONS = ("min", "max", "sin", "cos", "tan")
_POWERS = tuple("^²³⁴")


def equation(formula: str, result: float, unit: str = "", /, **numbers: float | str) -> Step:
    """A step such as `Fp = C0a / fs`, with a number for each symbol on the right.

    The result is the check's own: the text is printed, never evaluated. Give an angle as a
    figure with its degree sign.
    """
    if UNWORDED.get():
        return Step(formula, "")
    name, expression = formula.split(" = ")
    filled = _SYMBOL.sub(lambda symbol: _put_in(symbol, numbers), expression)
    if _SYMBOL.fullmatch(expression):
        return Step(formula, f"{name} = {figure(result, unit)}")
    return Step(formula, f"{name} = {filled} = {figure(result, unit)}")


def _put_in(symbol: re.Match[str], numbers: Mapping[str, float | str]) -> str:
    if symbol[0] in _FUNCTIONS:
        return symbol[0]
    number = numbers[symbol[0]]
    text = number if isinstance(number, str) else figure(float(number))
    raised = symbol.string.startswith(_POWERS, symbol.end())
    return f"({text})" if text.startswith("-") or (raised and "e" in text) else text


def within(unit: str, /, **demand_and_limit: float) -> Step:
    """A plain comparison of two named numbers, such as `b ≤ bp`."""
    figures = (f"{name} = {figure(value, unit)}" for name, value in demand_and_limit.items())
    return Step(" ≤ ".join(demand_and_limit), ", ".join(figures))


def symbols_of(formula: str) -> list[str]:
    """Each symbol once, those within a sum too."""
    names = _SYMBOL.findall(formula.replace("Σ", " "))
    return [name for name in dict.fromkeys(names) if name not in _FUNCTIONS]
