"""What a catalogue knows of a part before it reads the part's numbers."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from .part import Part

ORDER_NUMBERS = ("order_number_right", "order_number_left")


@dataclass(eq=False)
class Entry:
    category: str
    maker: str
    designation: str
    kind: str
    read: Callable[[], Part]
    aliases: tuple[str, ...] = ()  # order numbers, or the short name that the trade uses
    is_later: bool = False  # a shipped part that gives way to others of its name

    @cached_property
    def part(self) -> Part:
        return self.read()

    @property
    def name(self) -> str:
        return f"{self.maker} {self.designation}".strip()


def entry_of(part: Part, aliases: tuple[str, ...] = (), is_later: bool = False) -> Entry:
    kind = getattr(part, "kind", "")
    return Entry(part.category, part.maker, part.designation, kind, lambda: part, aliases, is_later)


def order_numbers(cells: dict[str, str]) -> tuple[str, ...]:
    return tuple(cells.get(column, "") for column in ORDER_NUMBERS)
