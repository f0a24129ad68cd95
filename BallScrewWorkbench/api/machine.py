"""Fitting a drive into a machine: attachment, Assembly joints, moving mass and mounting holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from .aliases import OpenDocument, Reference, SubElement
from .arguments import require_open

if TYPE_CHECKING:
    from FreeCAD import DocumentObject


def attach(drive: DocumentObject, *targets: SubElement) -> None:
    """Attach a drive to faces or an edge, so that it follows them.

    Args:
        drive: The drive to attach.
        *targets: Faces or edges, such as `(bed, "Face6")`. The drive stands on a flat face, lies
            along an edge or a bore, and fits between two parallel faces, with its drive end at
            the first. With no target, the drive is detached.

    Raises:
        InputError: The object is not a drive, or it cannot follow these targets.
    """
    from ..document.assembly import placing

    placing.attach(drive, *targets)


def has_assembly_workbench() -> bool:
    """Tell whether the running FreeCAD has the Assembly workbench, which came with version 1.0.

    Returns:
        True if assemblies and joints can be created.
    """
    from ..document.assembly import placing

    return placing.has_assembly_workbench()


def create_assembly(
    document: OpenDocument, components: Iterable[DocumentObject], label: str = "Assembly"
) -> DocumentObject:
    """Create an Assembly that holds the given components.

    Args:
        document: The document to add the Assembly to.
        components: Objects of that document, which are moved into the Assembly.
        label: The Assembly's label in the tree.

    Returns:
        The new Assembly.

    Raises:
        InputError: FreeCAD has no Assembly workbench, or a component is in another container or
            document.
    """
    from ..document.assembly import placing

    return placing.create_assembly(require_open(document), components, label)


def add_ground(assembly: DocumentObject, component: DocumentObject) -> DocumentObject:
    """Ground a component of an Assembly, so that the solver does not move it.

    Args:
        assembly: The Assembly.
        component: One of its components.

    Returns:
        The grounding joint.

    Raises:
        InputError: FreeCAD has no Assembly workbench, or the component is not in the Assembly.
    """
    from ..document.assembly import placing

    return placing.add_ground(assembly, component)


def add_fixed_joint(
    assembly: DocumentObject, first: DocumentObject, second: DocumentObject, label: str = ""
) -> DocumentObject:
    """Join two components of an Assembly rigidly, in their present positions.

    Args:
        assembly: The Assembly.
        first: The component that carries the other.
        second: The component that is fixed to it.
        label: The joint's label in the tree. By default it is named after the components.

    Returns:
        The fixed joint.

    Raises:
        InputError: FreeCAD has no Assembly workbench, or a component is not in the Assembly.
    """
    from ..document.assembly import placing

    return placing.add_fixed_joint(assembly, first, second, label)


def add_to_assembly(
    drive: DocumentObject,
    assembly: DocumentObject | None = None,
    base: DocumentObject | None = None,
    carried: Iterable[DocumentObject] = (),
) -> DocumentObject:
    """Add a drive to an Assembly, with its revolute, slider and screw joints.

    Args:
        drive: The drive to add. It stays where it is.
        assembly: The Assembly. By default it is the one that holds the drive, the document's
            only one, or a new one.
        base: The component that the drive is fixed to. By default the drive is grounded.
        carried: The components that are fixed to the nut.

    Returns:
        The Assembly.

    Raises:
        InputError: FreeCAD has no Assembly workbench, the object is not a complete drive, the
            Assembly is ambiguous, or a component is not in it.
    """
    from ..document.assembly import placing

    return placing.add_to_assembly(drive, assembly, base, carried)


def link_moving_mass(
    drive: DocumentObject,
    bodies: Iterable[Reference],
    density: float = 7850.0,
    added_mass: float = 0.0,
) -> DocumentObject:
    """Calculate a drive's moving mass from modelled bodies, and keep it up to date.

    Args:
        drive: The drive or single shaft whose `Mass` is to follow the bodies.
        bodies: The solids, links, arrays or containers that move with the nut.
        density: The density in kg/m³, from 10 to 25,000, of the bodies that have no material
            assigned in FreeCAD. The default is steel's.
        added_mass: Mass in kg that moves but is not modelled, such as a workpiece.

    Returns:
        The moving mass object, with the properties `Bodies`, `Density`, `AddedMass` and `Mass`.
        Its `Breakdown` says which material or density was used for each body.

    Raises:
        InputError: There is no body, a body has no volume or is in another document, or a number
            is out of range.
    """
    from ..document import moving_mass

    return moving_mass.link_moving_mass(drive, bodies, density, added_mass)


def create_hole_sketch(part: Reference, plate: Reference, hole_set: str = "") -> DocumentObject:
    """Sketch a part's mounting holes on a plate. The sketch follows the part.

    Args:
        part: A support unit, nut or nut housing.
        plate: The solid that the part is bolted to, or the face of it to draw on.
        hole_set: "Base", "Face", "Back" or "Flange". By default it is the set nearest the plate.

    Returns:
        The sketch. If the plate is a PartDesign Body, the sketch is in that Body.

    Raises:
        InputError: The catalogue gives no such holes, the plate has no parallel face, or a hole
            misses the plate.
    """
    from ..document import hole_sketch

    return hole_sketch.create_hole_sketch(part, plate, hole_set)


def create_plate_sketches(
    plate: Reference, parts: Iterable[Reference] = ()
) -> list[DocumentObject]:
    """Sketch the mounting holes of all parts on a plate. The sketches follow the parts.

    Args:
        plate: The solid that the parts are bolted to, or the face of it to draw on.
        parts: Drives, support units, nuts or nut housings. By default, all that stand on the plate.

    Returns:
        One sketch for each face on which parts stand. Its `Bolts` lists each part's bolts.

    Raises:
        InputError: No part with known holes stands on the plate, or the holes of a given part
            miss it.
    """
    from ..document import plate_sketches

    return plate_sketches.create_plate_sketches(plate, parts)


def set_gravity(document: OpenDocument, direction: Sequence[float]) -> None:
    """Set the direction of gravity for all drives of a document. It is stored with the document.

    Args:
        document: The open FreeCAD document.
        direction: Three numbers in global coordinates, such as (0, -1, 0) for a machine that is
            drawn with Y up. Their magnitude does not matter. The default is (0, 0, -1).

    Raises:
        InputError: The direction is not three finite numbers, or they are all zero.
    """
    from ..document import create

    create.set_gravity(require_open(document), direction)
