"""Creating and maintaining the workbench's objects in a FreeCAD document."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..design.design import Design
from ..design.files.reading import design_from_dict
from .aliases import OpenDocument, Reference
from .arguments import require_open

if TYPE_CHECKING:
    from FreeCAD import DocumentObject

    from ..document.catalog_updates import Update


def create_drive(document: OpenDocument, design: Design) -> DocumentObject:
    """Create a parametric drive that stands on the XY plane, with its axis along X.

    Args:
        document: The document to add it to.
        design: The design to build. It must name a nut.

    Returns:
        The drive, already recomputed.

    Raises:
        InputError: The design is incomplete or impossible. Nothing is added.
    """
    from ..document import create

    return create.create_drive(require_open(document), design)


def create_shaft(document: OpenDocument, design: Design) -> DocumentObject:
    """Create a single screw shaft, with its ends machined for the design's supports.

    Args:
        document: The document to add it to.
        design: The design that the shaft belongs to. The shaft stores its duty.

    Returns:
        The shaft.

    Raises:
        InputError: The design is incomplete or impossible. Nothing is added.
    """
    from ..document import create

    return create.create_shaft(require_open(document), design)


def create_nut(document: OpenDocument, nut: Design | str, kind: str = "") -> DocumentObject:
    """Create a single nut.

    Args:
        document: The document to add it to.
        nut: A catalogue name, such as "SFU1605", or a design whose nut is wanted.
        kind: The kind of screw, such as "rolled" or "ground", if the name exists in several.

    Returns:
        The nut.

    Raises:
        InputError: The name is unknown or ambiguous.
    """
    from ..document import create
    from ..document.preferences import user_catalog

    if isinstance(nut, str):
        screw = {"nut": nut} | ({"kind": kind} if kind else {})
        nut = design_from_dict({"format": 1, "screw": screw}, user_catalog())
    return create.create_nut(require_open(document), nut)


def create_support(document: OpenDocument, name: str, mounting: str = "A") -> DocumentObject:
    """Create a single support unit (bearing block).

    Args:
        document: The document to add it to.
        name: A catalogue name, such as "BK 12".
        mounting: "A" if a flange unit's spigot points towards the screw, "B" if it points away.

    Returns:
        The support unit.

    Raises:
        InputError: The name is unknown or ambiguous.
    """
    from ..document import create
    from ..document.preferences import user_catalog

    return create.create_support(require_open(document), user_catalog().support(name), mounting)


def create_housing(document: OpenDocument, name: str) -> DocumentObject:
    """Create a single nut housing.

    Args:
        document: The document to add it to.
        name: A catalogue name, such as "DSG16H".

    Returns:
        The nut housing.

    Raises:
        InputError: The name is unknown or ambiguous.
    """
    from ..document import create
    from ..document.preferences import user_catalog

    return create.create_named_part(require_open(document), "Housing", user_catalog().housing(name))


def design_of(drive: Reference) -> Design:
    """Read the design of a drive.

    Args:
        drive: A drive, one of its parts, a single shaft or nut, or a link to one of these.

    Returns:
        The design, with the incline at which the given object is placed.

    Raises:
        InputError: The object has no design, or its properties are impossible.
    """
    from ..document import create

    return create.design_of(drive)


def repair(document: OpenDocument) -> list[str]:
    """Restore objects that were saved without the workbench, and recreate deleted parts.

    Args:
        document: The document to repair.

    Returns:
        One sentence for each repair. The list is empty if nothing needed repairing.
    """
    from ..document.repair import repair as repair_document

    return repair_document(require_open(document))


def find_updates(document: OpenDocument) -> list[Update]:
    """Find the catalogue data stored in a document that differs from the current catalogue.

    Args:
        document: The document to search. It is not changed.

    Returns:
        One update for each stored part that differs, to pass to `apply_updates`.
    """
    from ..document import catalog_updates

    return catalog_updates.find_updates(require_open(document))


def apply_updates(document: OpenDocument, found: Iterable[Update]) -> None:
    """Replace stored catalogue data with the current data, as one undo step.

    Args:
        document: The document to update.
        found: Some or all of the updates that `find_updates` returned.
    """
    from ..document import catalog_updates

    catalog_updates.apply_updates(require_open(document), list(found))
