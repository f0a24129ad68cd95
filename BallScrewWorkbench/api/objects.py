"""Making and keeping the workbench's objects in a FreeCAD document."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..design.design import Design
from ..design.files.reading import design_from_dict

if TYPE_CHECKING:
    from ..document.catalog_updates import Update


def create_drive(document: Any, design: Design) -> Any:
    """A parametric drive, standing on the XY plane with its axis along X."""
    from ..document import create

    return create.create_drive(document, design)


def create_shaft(document: Any, design: Design) -> Any:
    """A shaft alone, with the ends for the design's supports. It keeps the design's duty."""
    from ..document import create

    return create.create_shaft(document, design)


def create_nut(document: Any, nut: Design | str, kind: str = "") -> Any:
    """A nut alone: a design's, or one by name."""
    from ..document import create
    from ..document.preferences import user_catalog

    if isinstance(nut, str):
        screw = {"nut": nut} | ({"kind": kind} if kind else {})
        nut = design_from_dict({"format": 1, "screw": screw}, user_catalog())
    return create.create_nut(document, nut)


def create_support(document: Any, name: str, mounting: str = "A") -> Any:
    """A support unit alone."""
    from ..document import create
    from ..document.preferences import user_catalog

    return create.create_support(document, user_catalog().support(name), mounting)


def create_housing(document: Any, name: str) -> Any:
    """A nut housing alone."""
    from ..document import create
    from ..document.preferences import user_catalog

    return create.create_housing(document, user_catalog().housing(name))


def design_of(drive: Any) -> Design:
    """A drive's design, with the incline at which it, or the given link to it, is placed."""
    from ..document import create

    return create.design_of(drive)


def repair(document: Any) -> list[str]:
    """Revives objects that were saved without the addon, and makes deleted parts again."""
    from ..document.repair import repair as repair_document

    return repair_document(document)


def find_updates(document: Any) -> "list[Update]":
    """The document's copies of catalogue rows that differ from today's catalogue."""
    from ..document import catalog_updates

    return catalog_updates.find_updates(document)


def apply_updates(document: Any, found: "Iterable[Update]") -> None:
    """Takes over some of what `find_updates` found, as one undo step."""
    from ..document import catalog_updates

    catalog_updates.apply_updates(document, list(found))
