"""The sizes of a metric trapezoidal thread (ISO 2904, DIN 103), and its designation."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace

from .nut import Nut

# The standard's pitches, and the 1 mm that printers use.
PITCHES = (1, 1.5, *range(2, 11), *range(12, 25, 2), *range(28, 45, 4))
_DIAMETERS = (4, 300)
_MOST_STARTS = 12
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,2})?(?![0-9])"
_DESIGNATION = re.compile(
    rf"tr?[ -]?(?P<diameter>{_NUMBER}) ?[x×*] ?(?:ph ?)?(?P<lead>{_NUMBER})"
    rf"(?:[ -]?\(? ?p ?(?P<pitch>{_NUMBER})(?: ?\))?)?"
)


@dataclass(frozen=True)
class Designation:
    diameter: float
    lead: float
    pitch: float | None  # if it is stated
    rest: str  # the words that follow, in lower case

    def __str__(self) -> str:
        pitch = f"(P{self.pitch:g})" if self.pitch and self.pitch != self.lead else ""
        return f"Tr{self.diameter:g}x{self.lead:g}{pitch}"

    @property
    def starts(self) -> int | None:
        """None if there is no such thread."""
        if not _DIAMETERS[0] <= self.diameter <= _DIAMETERS[1]:
            return None
        if self.pitch is None:
            return usual_starts(self.diameter, self.lead)
        return _starts(self.lead, self.pitch) if _is_pitch(self.diameter, self.pitch) else None


def read_designation(name: str) -> Designation | None:
    """The thread with which a name begins, such as T8x8 or Tr 40 × 14 (P7)."""
    text = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
    if not (match := _DESIGNATION.match(text)):
        return None
    diameter, lead, pitch = (float(n.replace(",", ".")) for n in match.groups("0"))
    return Designation(
        diameter, lead, pitch if match["pitch"] else None, text[match.end() :].strip(" ,-")
    )


def usual_starts(diameter: float, lead: float) -> int | None:
    """One if the lead can be a pitch. Otherwise those of the coarsest ordinary pitch that fits.

    A coarse pitch has a thin root, so a wrong guess is on the safe side for the shaft.
    """
    if _is_pitch(diameter, lead):
        return 1
    fitting = (_starts(lead, pitch) for pitch in reversed(PITCHES) if pitch <= diameter / 4)
    return next(filter(None, fitting), None)


def _is_pitch(diameter: float, pitch: float) -> bool:
    """The coarse series begins with Tr22x8."""
    return pitch in PITCHES and pitch <= diameter * (0.37 if diameter >= 22 else 1 / 3)


def _starts(lead: float, pitch: float) -> int | None:
    starts = round(lead / pitch)
    return starts if 1 <= starts <= _MOST_STARTS and math.isclose(starts * pitch, lead) else None


def crest_clearance(pitch: float) -> float:
    """The crest clearance ac of a DIN 103 thread, in mm, for pitches from 1.5 mm.

    For pitches of 3 to 10 mm it equals (d - P - d3 max) / 2 in ATLANTA's table of trapezoidal
    spindles, page H-2. The values for finer and coarser pitches are the usual ones for DIN 103,
    and have not been compared with the standard's text.
    """
    return 0.15 if pitch < 2 else 0.25 if pitch < 6 else 0.5 if pitch < 14 else 1.0


def basic_root(diameter: float, pitch: float) -> float:
    """d3 = d − P − 2 ac."""
    return round(diameter - pitch - 2 * crest_clearance(pitch), 6)


def with_thread(nut: Nut, starts: int | None = None) -> Nut:
    """A lead screw nut with the root that follows from its pitch, if its row gives none."""
    is_overruled = starts and starts != nut.starts and "root_diameter" in nut.estimated
    if not nut.is_trapezoidal or (nut.root_diameter and not is_overruled):
        return nut
    named, estimated = read_designation(nut.designation), ["root_diameter"]
    if not (starts := starts or nut.starts):
        if named and named.pitch and (named.diameter, named.lead) == (nut.shaft_diameter, nut.lead):
            starts = named.starts
        elif (starts := usual_starts(nut.shaft_diameter, nut.lead)) != 1:
            estimated.append("starts")
    if not starts or (root := basic_root(nut.shaft_diameter, nut.lead / starts)) <= 0:
        return nut
    doubted = tuple(dict.fromkeys((*nut.estimated, *estimated)))
    return replace(nut, starts=starts, root_diameter=root, estimated=doubted)


def pitch_words(nut: Nut, starts: int | None = None) -> str:
    """What follows the size of a lead screw with several starts, such as " (P2)"."""
    starts = starts or with_thread(nut).starts or 1
    return f" (P{nut.lead / starts:g})" if nut.is_trapezoidal and starts > 1 else ""
