"""What the objects of all kinds of part share."""

import hashlib
from typing import Any

import Part as FreeCADPart

from ..catalog.part import Part
from ..design.design import Design
from ..design.part_kinds import Role
from ..i18n import tr
from ..kernels import freecad as kernel
from ..reports.parts_list.mass import recipe_mass
from ..solids.recipe import Recipe
from .face_references import replace_shape
from .feature import Feature, type_of
from .storage import stored_rows
from .storage.properties import assign, ensure_plain, set_status


def owning_drive(obj: Any) -> Any:
    group = obj.getParentGeoFeatureGroup()
    return group if type_of(group) == "Drive" else None


def shape_key(recipe: Recipe) -> str:
    return hashlib.sha256(repr(recipe.bodies).encode()).hexdigest()[:32]


class PartFeature(Feature):
    """One part. Its shape is rebuilt only when its recipe changes."""

    _weighed: tuple[str, float | None] = ("", None)  # a ShapeKey, and the mass that goes with it

    def recipe(self, obj: Any) -> Recipe:
        raise NotImplementedError

    def mass(self, obj: Any) -> float | None:
        """In kg. From the recipe, since the shape is rebuilt too late in a recompute."""
        is_built = obj.ShapeKey and "Touched" not in obj.State and obj.isValid()
        if not (is_built and self._weighed[0] == obj.ShapeKey):
            self._weighed = obj.ShapeKey if is_built else "", recipe_mass(self.recipe(obj))
        return self._weighed[1]

    def row(self, obj: Any) -> Part:
        """The catalogue row that describes the part."""
        raise NotImplementedError

    def inputs(self, obj: Any) -> list[str]:
        """The properties that a drive sets."""
        raise NotImplementedError

    def follow(self, obj: Any, design: Design, role: Role) -> None:
        """Sets those properties, for its role in a drive of that design."""
        raise NotImplementedError

    def ensure_properties(self, obj: Any) -> None:
        stored_rows.ensure(obj)
        for type_name, name, doc in (
            ("String", "Designation", tr("The part's name in its catalogue.")),
            ("String", "Source", tr("The catalogue and table that the dimensions come from.")),
            ("StringList", "Notes", tr("What is approximate, missing or corrected.")),
        ):
            ensure_plain(obj, type_name, name, "Catalogue", doc, "ReadOnly", "Output")
        doc = tr("Identifies what the shape was built from.")
        ensure_plain(obj, "String", "ShapeKey", "Base", doc, "Hidden", "Output")

    def _build(self, obj: Any, recipe: Recipe, row: Part) -> None:
        key = shape_key(recipe)
        if obj.ShapeKey != key or (recipe.bodies and obj.Shape.isNull()):
            replace_shape(obj, kernel.build(recipe) if recipe.bodies else FreeCADPart.Shape())
            obj.ShapeKey = key
        assign(obj, "Designation", row.name)
        assign(obj, "Source", row.source)
        assign(obj, "Notes", _notes(recipe, row))
        is_driven = owning_drive(obj) is not None
        for name in self.inputs(obj):
            set_status(obj, name, "ReadOnly", is_driven)
        if not is_driven:
            set_status(obj, "Placement", "ReadOnly", False)


def _notes(recipe: Recipe, row: Part) -> list[str]:
    notes = [*recipe.notes, *([row.note] if row.note else [])]
    if row.estimated:
        notes.append(tr("Estimated: {columns}.", columns=", ".join(row.estimated)))
    if row.unverified:
        notes.append(tr("Not verified by a maker: {columns}.", columns=", ".join(row.unverified)))
    notes += [
        tr(
            "Erratum for {column}: printed {printed}, used {used}. {reason}",
            column=erratum.column,
            printed=erratum.printed or "–",
            used=erratum.used or "–",
            reason=erratum.reason,
        )
        for erratum in row.errata
    ]
    return list(dict.fromkeys(notes))
