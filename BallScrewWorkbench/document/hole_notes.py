"""What a hole sketch draws for each hole, and what to read before drilling."""

from ..design.bolts import clearance_hole
from ..i18n import tr
from ..solids.recipe import Hole
from .discovery.tree import Instance
from .mounting_faces import Landing, full_name


def passage(hole: Hole) -> float:
    return (hole.tapped and clearance_hole(hole.thread)) or hole.diameter


def together(notes: dict[Instance, list[str]]) -> list[str]:
    """Each note once, after the names of its parts unless it holds for all."""
    together = []
    for note in dict.fromkeys(note for own in notes.values() for note in own):
        names = [full_name(part) for part, own in notes.items() if note in own]
        together.append(note if len(names) == len(notes) else f"{', '.join(names)}: {note}")
    return together


def notes_on(part: Instance, landing: Landing, is_sized: bool) -> list[str]:
    hole, notes = landing.holes[0], []
    if not is_sized:
        notes.append(
            tr(
                "The {size:g} mm circles are clearance holes for the {bolt} bolts that screw into "
                "the part.",
                size=passage(hole), bolt=hole.thread,
            )
            if hole.tapped
            else tr(
                "The circles are the part's own {size:g} mm holes. To tap {bolt} in the plate, "
                "use a threaded Hole, or set Diameter to the tap drill.",
                size=hole.diameter, bolt=hole.thread,
            )
        )  # fmt: skip
    if landing.gap > 1e-3:
        notes.append(tr("The part stands {gap:.2f} mm off the plate.", gap=landing.gap))
    elif landing.gap < -1e-3:
        notes.append(tr("The part lies {gap:.2f} mm too deep in the plate.", gap=-landing.gap))
    return [*notes, *part.obj.Notes]
