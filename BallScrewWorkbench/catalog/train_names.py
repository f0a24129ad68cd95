"""The other names under which the shipped couplings, pulleys and motor brackets are sold."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from .entry import Entry


def with_other_names(entries: Iterable[Entry]) -> dict[Entry, Entry]:
    """For each entry that has any, the entry with them."""
    named, sizes = {}, set()
    for entry in entries:
        names: list[str] = []
        if entry.category == "pulley":
            names += _pulley_names(entry.designation)
        elif entry.category == "coupling" and entry.designation.startswith("ROTEX"):
            size, hardness, scale = entry.designation.rsplit(" ", 2)
            spelt = [entry.designation, f"{size} {hardness} Shore {scale[-1]}"]
            if size not in sizes:  # its rows start with the weakest spider
                sizes.add(size)
                spelt.append(size)
            names += [n.replace("ROTEX", brand) for n in spelt for brand in ("ROTEX", "ROTEX®", "")]
        elif entry.category == "support" and entry.designation.startswith("HM"):
            names.append(entry.designation.replace("-", ""))
        if names:
            others = (name.strip() for name in names if name != entry.designation)
            named[entry] = replace(entry, aliases=tuple(others))
    return named


def _pulley_names(designation: str) -> Iterator[str]:
    """20-5M-09 is also written 20 5M 09, 20-5M-9 and HTD 20-5M-09, and is SATI's 05M0920."""
    teeth, profile, width = designation.split("-")
    yield f"0{profile}{width}{teeth}"
    for prefix in ("", "HTD "):
        for gap in "- ":
            for each in dict.fromkeys((width, width.lstrip("0"))):
                yield f"{prefix}{teeth}{gap}{profile}{gap}{each}"
