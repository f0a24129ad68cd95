"""Checking and selecting."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ..catalog.library import Catalog, load_catalog
from ..checks.result import Report
from ..design.design import Design
from ..design.installation import Installation

if TYPE_CHECKING:
    from ..document.assembly.clearance import Clearance
    from ..selection.selector import Selection


def check(subject: Any) -> Report:
    """Checks a design, or a drive in FreeCAD as its parts are placed."""
    from ..checks.run import run_checks

    return run_checks(_installation(subject))


def check_all(document: Any) -> list[Report]:
    """Checks every drive of a document as it is placed."""
    from ..checks.run import run_checks
    from ..document.discovery.installations import find_installations

    return [run_checks(installation) for installation in find_installations(document)]


def compare_methods(subject: Any) -> dict[str, Report]:
    """A design's or a drive's report under each method."""
    from ..checks import run

    return run.compare_methods(_installation(subject))


def select(design: Design, catalog: Catalog | None = None, **filters: Any) -> "Selection":
    """The nuts and supports that pass the design's duty, smallest first."""
    from ..selection import selector

    return selector.select(design, catalog or load_catalog(), **filters)


def check_clearance(subject: Any, moving: Iterable[Any] = ()) -> "Clearance":
    """What a drive's nut and housing hit over the stroke. `moving` rides with the nut."""
    from ..document.assembly import clearance

    return clearance.check_clearance(subject, moving)


def _installation(subject: Any) -> Installation:
    if isinstance(subject, Design):
        from ..design.layout.installing import install

        return install(subject)
    if not hasattr(subject, "Document"):
        raise TypeError(f"expected a Design or a FreeCAD object, not {type(subject).__name__}")
    from ..document.discovery.installations import installation_for

    return installation_for(subject)
