"""Checking a drive, and selecting parts for a duty."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..catalog.library import Catalog, load_catalog
from ..checks.result import Report
from ..design.design import Design
from ..design.installation import Installation
from .aliases import Length, OpenDocument, Reference, Subject
from .arguments import require_open

if TYPE_CHECKING:
    from ..document.assembly.clearance import Clearance
    from ..selection.selector import Selection


def check(subject: Subject) -> Report:
    """Run every check on a design, or on a drive as its parts are placed in a document.

    Args:
        subject: A design, or a drive, one of its parts or a link to either.

    Returns:
        The report. A check that fails raises nothing: see `report.verdict`.

    Raises:
        InputError: The input is impossible, or the object stands for no drive or for several.
        TypeError: The subject is neither a design nor a FreeCAD object.
    """
    from ..checks.run import run_checks

    return run_checks(_installation(subject))


def check_all(document: OpenDocument) -> list[Report]:
    """Check every drive in a document as it is placed, linked copies included.

    Args:
        document: The document to search for drives and single parts.

    Returns:
        One report for each drive.

    Raises:
        InputError: A drive's input is impossible, a link is broken, or there are parts but no
            shaft. The error's `reports` then has the reports of all other drives, and its
            `unchecked` has the `name` and `message` of each that is broken.
    """
    from ..checks.run import run_checks
    from ..checks.unchecked import IncompleteCheckError, separate
    from ..document.discovery.installations import try_installations

    installations, unchecked = separate(try_installations(require_open(document)))
    reports = [run_checks(installation) for installation in installations]
    if unchecked:
        raise IncompleteCheckError(unchecked, reports)
    return reports


def compare_methods(subject: Subject) -> dict[str, Report]:
    """Check a design or a drive with each calculation method.

    Args:
        subject: A design, or a drive, one of its parts or a link to either.

    Returns:
        The reports by the name of the method, such as "standard" or "thk".

    Raises:
        InputError: The input is impossible, or the object stands for no drive or for several.
        TypeError: The subject is neither a design nor a FreeCAD object.
    """
    from ..checks import run

    return run.compare_methods(_installation(subject))


def select(
    design: Design,
    catalog: Catalog | None = None,
    *,
    maker: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    din_flange: bool = False,
    min_diameter: Length | None = None,
    max_diameter: Length | None = None,
    lead: Length | None = None,
    limit: int | None = 20,
    prefer: str | None = None,
    walls: bool = False,
    drive_train: bool = False,
) -> Selection:
    """Find the nuts and support units that pass a design's duty, smallest first.

    Args:
        design: A design with a stroke and a duty. Its nut is ignored. Supports and a nut housing
            that it names are kept.
        catalog: The parts to choose from. By default, those that come with the workbench.
        maker: Only nuts of this manufacturer, such as "THK".
        series: Only nuts of this series, such as "SFU".
        kind: Only screws of this kind, such as "rolled" or "ground".
        din_flange: Only nuts that mount like a DIN 69051-5 flange nut.
        min_diameter: The smallest nominal diameter, in mm or as a text with a unit.
        max_diameter: The largest nominal diameter, in mm or as a text with a unit.
        lead: Only this lead, in mm or as a text with a unit.
        limit: The maximum number of picks. None lists every nut that passes.
        prefer: "trade" or a manufacturer, whose nuts then come before others of a similar size.
        walls: Whether the supports are bolted to walls, so that flange units come before blocks.
        drive_train: Whether to choose a motor, a coupling and a mount with each nut. Those that
            the design names are kept.

    Returns:
        The selection. If its `picks` are empty, its `obstacles` say why.

    Raises:
        InputError: The design has no stroke or no duty, or a filter is not valid.
    """
    from ..selection import selector

    return selector.select(
        design, catalog or load_catalog(), maker=maker, series=series, kind=kind,
        din_flange=din_flange, min_diameter=min_diameter, max_diameter=max_diameter, lead=lead,
        limit=limit, prefer=prefer, walls=walls, drive_train=drive_train,
    )  # fmt: skip


def check_clearance(subject: Reference, moving: Iterable[Reference] = ()) -> Clearance:
    """Find what a drive's nut, its housing and all that they carry collide with over the stroke.

    Args:
        subject: A drive, one of its parts or a link to either.
        moving: Objects that move with the nut, besides those that are jointed to it or are in
            its moving mass. They are swept, and are not obstacles.

    Returns:
        The result, with `verdict`, `hits`, `swept`, `untested` and `notes`. A hit's `start` and
        `end` are in mm.

    Raises:
        InputError: The drive lacks a shaft or a nut, or the object stands for several drives.
    """
    from ..document.assembly import clearance

    return clearance.check_clearance(subject, moving)


def _installation(subject: Subject) -> Installation:
    if isinstance(subject, Design):
        from ..design.layout.installing import install

        return install(subject)
    if not hasattr(subject, "Document"):
        raise TypeError(f"expected a Design or a FreeCAD object, not {type(subject).__name__}")
    from ..document.discovery.installations import installation_for

    return installation_for(subject)
