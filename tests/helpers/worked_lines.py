"""Reads a check's printed formula and worked line as a designer with a calculator would."""

import math
import re
from dataclasses import dataclass

_NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"
_NAME = r"Σ\(T² · t\)|Σ\(t\)|F[+−]|η′|(?!π|Σ)[A-Za-zΑ-ω][A-Za-zΑ-ω0-9]*"
_TOKEN = re.compile(rf"{_NUMBER}|{_NAME}|.")
_PYTHON = {
    "·": "*", "−": "-", "^": "**", "²": "**2", "³": "**3", "⁴": "**4", "⁶": "**6",
    "π": "pi", "√": "sqrt", "min": "min", "max": "max", "sin": "sin",
}  # fmt: skip
_FUNCTIONS = {"pi": math.pi, "sqrt": math.sqrt, "sin": lambda x: math.sin(math.radians(x))}
ROUNDING = 5.01e-4  # of four significant digits


@dataclass
class Line:
    name: str
    result: float
    unit: str
    numbers: dict  # by symbol
    python: str

    def value(self, **changed):
        numbers = [changed.get(symbol, number) for symbol, number in self.numbers.items()]
        return eval(self.python, {**_FUNCTIONS, "x": numbers})

    def tolerance(self):
        """What the rounding of the printed numbers can explain, and no more."""
        shifts = [
            max(abs(self.value(**{symbol: number * (1 + way * ROUNDING)}) - self.value())
                for way in (1, -1))
            for symbol, number in self.numbers.items()
        ]  # fmt: skip
        return sum(shifts) + ROUNDING * abs(self.result)


def amount(text):
    number, unit = re.fullmatch(rf"(-?{_NUMBER}) ?(.*)", text).groups()
    return float(number), unit


def read_line(formula, worked):
    """Raises unless the worked line is the formula with one number in place of each symbol."""
    name, expression = formula.split(" = ")
    worked_name, *filled, result = worked.split(" = ")
    assert worked_name == name
    rest = filled[0] if filled else result.split()[0]
    numbers, python = {}, ""
    for token in _TOKEN.findall(expression):
        if re.fullmatch(_NAME, token) and token not in _PYTHON:
            found = re.match(rf"\((-?{_NUMBER})°?\)|({_NUMBER})°?", rest)
            number, length = float(found[1] or found[2]), found.end()
            assert numbers.setdefault(token, number) == number
            python += f"x[{list(numbers).index(token)}]"
        else:
            assert rest.startswith(token), f"{worked} is not {formula}"
            length = len(token)
            python += _PYTHON.get(token, token)
        rest = rest[length:]
    assert not rest
    python = re.sub(r"(\d)pi", r"\1*pi", python)
    python = re.sub(r"sin (x\[\d+\])", r"sin(\1)", python)
    python = re.sub(r"\|(.*)\|", r"abs(\1)", python)
    return Line(name, *amount(result), numbers, python)
