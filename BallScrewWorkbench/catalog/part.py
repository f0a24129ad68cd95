"""What every catalogue part has."""

from dataclasses import dataclass
from typing import Any, ClassVar

from ..parsing.schema import Kind, described


def column(kind: Kind, doc: str, **details: Any) -> Any:
    """A catalogue column that may be left empty. Numbers are positive unless `least` is given."""
    if kind == "text":
        return described(kind, doc, "", **details)
    if kind in ("lengths", "names"):
        return described(kind, doc, (), **details)
    if "least" not in details:
        details["above"] = 0
    return described(kind, doc, None, **details)


@dataclass(frozen=True)
class Erratum:
    """A catalogue value that is doubtful or wrong. `used` equals `printed` where it is kept."""

    part: str
    column: str
    printed: str
    used: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class Part:
    category: ClassVar[str]

    designation: str = described("text", "The maker's name of the part, without the maker.")
    maker: str = column("text", "Who makes it; empty for a part from no catalogue.")
    series: str = column("text", "The family within the maker's range.")
    source: str = column("text", "The catalogue and table that the row comes from.")
    mass: float | None = column("mass", "Mass of the part.")
    estimated: tuple[str, ...] = column("names", "Columns whose values the source does not print.")
    unverified: tuple[str, ...] = column("names", "Columns that no maker vouches for.")
    note: str = column("text", "What else a buyer should know.")
    errata: tuple[Erratum, ...] = ()
    extra: tuple[tuple[str, str], ...] = ()  # further columns, shown but not used

    @property
    def name(self) -> str:
        return f"{self.maker} {self.designation}".strip()
