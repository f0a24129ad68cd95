"""What every catalogue part has."""

from dataclasses import dataclass
from typing import Any, ClassVar

from ..parsing.schema import Kind, described


def column(kind: Kind, doc: str, **details: Any) -> Any:
    """A catalogue column that may be left empty. Numbers are positive unless `least` is given."""
    if kind == "text":
        return described(kind, doc, "", **details)
    if kind in ("lengths", "angles", "names"):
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
    # The columns that show that a file without a `category` column lists such parts.
    recognised_by: ClassVar[tuple[str, ...]]
    # Pairs of dimensions of which the first is below the second in any real part.
    smaller_than: ClassVar[tuple[tuple[str, str], ...]]

    designation: str = described("text", "Model number of the part, without the maker's name.")
    maker: str = column("text", "Manufacturer. It may be left empty for a custom part.")
    series: str = column("text", "Product series within the maker's range.")
    source: str = column("text", "The catalogue and table that the row comes from.")
    mass: float | None = column("mass", "Mass of the part.")
    estimated: tuple[str, ...] = column(
        "names", "Columns whose values are estimated, because the source does not give them."
    )
    unverified: tuple[str, ...] = column("names", "Columns whose values no maker has confirmed.")
    note: str = column("text", "Further information for the buyer.")
    errata: tuple[Erratum, ...] = ()
    extra: tuple[tuple[str, str], ...] = ()  # further columns, shown but not used

    @property
    def name(self) -> str:
        return f"{self.maker} {self.designation}".strip()
