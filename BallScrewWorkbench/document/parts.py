"""Shaft, nut, support and housing objects. Each holds all it needs, in a drive or alone."""

import json
from dataclasses import asdict, replace
from typing import Any, ClassVar

from ..catalog.part import Part
from ..design.design import Design
from ..design.layout.installing import install
from ..design.layout.nut_extent import has_flange
from ..design.part_kinds import KINDS, Role, for_every_kind
from ..errors import InputError
from ..i18n import tr
from ..solids.cosmetic import cosmetic_notes, cosmetic_thread
from ..solids.flange_holes import drilled_holes
from ..solids.housing import housing_recipe
from ..solids.nut import nut_recipe
from ..solids.recipe import Recipe
from ..solids.shaft import shaft_recipe
from ..solids.support import support_recipe
from .feature import require_alive, type_of
from .part_feature import PartFeature as PartFeature
from .part_feature import owning_drive as owning_drive
from .part_feature import shape_key as shape_key
from .preferences import user_catalog
from .storage import settings, stored_rows
from .storage.lengths import LengthInput
from .storage.properties import Property, assign, ensure_plain
from .storage.settings import SETTINGS
from .storage.stored_rows import Request
from .train_parts import TRAIN_PROXIES


def duty_holder(obj: Any) -> Any:
    """The drive, or the shaft outside any drive, that an object or a link to it stands for."""
    real = obj.getLinkedObject()
    holder = (owning_drive(real) if type_of(real) else None) or real
    if type_of(holder) not in ("Drive", "Shaft"):
        raise InputError(tr("{label} is not a ball screw drive or shaft.", label=obj.Label))
    require_alive(holder)
    return holder


class _DesignPart(PartFeature):
    """A part whose shape follows from some of a design's settings."""

    keys: ClassVar[tuple[str, ...]]
    has_internal_thread: ClassVar[bool] = False

    def recipe_for(self, design: Design) -> Recipe:
        raise NotImplementedError

    def recipe(self, obj: Any) -> Recipe:
        return self.recipe_for(settings.read_design(obj))

    def ensure_properties(self, obj: Any) -> None:
        settings.ensure(obj, self.keys)
        doc = tr("Describes the cosmetic thread that the 3D view shows.")
        ensure_plain(obj, "String", "CosmeticThread", "Base", doc, "Hidden", "Output")
        super().ensure_properties(obj)

    def inputs(self, obj: Any) -> list[str]:
        return [SETTINGS[key].name for key in self.keys]

    def row(self, obj: Any) -> Part:
        return settings.read_design(obj).chosen_nut

    def follow(self, obj: Any, design: Design, role: Role) -> None:
        with self.writing():
            settings.write_design(obj, design, self.keys)

    def rebuild(self, obj: Any) -> None:
        self._build_design(obj, settings.read_design(obj))

    def _build_design(self, obj: Any, design: Design) -> None:
        recipe = self.recipe_for(design)
        shown = cosmetic_thread(design, self.has_internal_thread) if recipe.bodies else None
        if shown:
            recipe = replace(recipe, notes=(*recipe.notes, *cosmetic_notes(design)))
        self._build(obj, recipe, design.chosen_nut)
        assign(obj, "CosmeticThread", json.dumps(asdict(shown)) if shown else "")
        settings.keep_rows(obj, design)


class Nut(_DesignPart):
    type_name = "Nut"
    has_internal_thread = True
    keys = tuple(
        f"screw.{key}"
        for key in (
            "nut", "kind", "hand", "thread", "wiper", "lubricator", "ball_diameter", "starts",
            "hole_count", "hole_angle", "hole_angles",
        )
    )  # fmt: skip

    def recipe_for(self, design: Design) -> Recipe:
        return nut_recipe(design)

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        basis = tr(
            "Whether the flange holes are printed, inferred, unverified, set by the user or "
            "unknown."
        )
        for name, doc in (
            ("HoleBasis", basis),
            ("FlangeHoles", tr("The flange holes, and what they are based on.")),
        ):
            ensure_plain(obj, "String", name, "Catalogue", doc, "ReadOnly", "Output")

    def _build_design(self, obj: Any, design: Design) -> None:
        super()._build_design(obj, design)
        nut = design.chosen_nut
        holes = drilled_holes(nut, design.screw) if has_flange(nut) else None
        assign(obj, "HoleBasis", holes.basis if holes else "")
        assign(obj, "FlangeHoles", holes.statement(nut) if holes else "")


class Shaft(_DesignPart, LengthInput):
    """Outside a drive it also holds the duty, for a check of parts that are placed one by one."""

    type_name = "Shaft"
    keys = tuple(
        key
        for key in SETTINGS
        if key.startswith(("screw.", "supports.")) and key != "screw.position"
    )

    def recipe_for(self, design: Design) -> Recipe:
        return shaft_recipe(design)

    def inputs(self, obj: Any) -> list[str]:
        return [*super().inputs(obj), "LengthGiven"]

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        if hasattr(obj, "Speed"):
            self.ensure_duty(obj)

    def ensure_duty(self, obj: Any) -> None:
        with self.writing():
            settings.ensure(obj, (key for key in SETTINGS if key != "screw.position"))

    def rebuild(self, obj: Any) -> None:
        if owning_drive(obj) is None and not hasattr(obj, "Speed"):
            self.ensure_duty(obj)
        design = settings.read_design(obj)
        self._build_design(obj, design)
        self.show_derived_lengths(obj, install(design))

    def onChanged(self, obj: Any, name: str) -> None:
        if name in settings.LENGTHS and self.is_user_edit(obj):
            self.select_length(obj, name)


class NamedPart(PartFeature):
    """A part that its catalogue row describes whole."""

    @property
    def category(self) -> str:
        return KINDS[self.type_name].record.category

    def ensure_properties(self, obj: Any) -> None:
        ensure_plain(obj, "String", "Model", self.type_name, tr("The part's name in a catalogue."))
        super().ensure_properties(obj)

    def inputs(self, obj: Any) -> list[str]:
        return ["Model"]

    def row(self, obj: Any) -> Any:
        stored = stored_rows.read(obj).get(Request(self.category, obj.Model))
        try:
            return stored or user_catalog().find(obj.Model, category=self.category)
        except InputError as error:
            raise InputError(f"Model: {error}") from None

    def follow(self, obj: Any, design: Design, role: Role) -> None:
        self.take(obj, role.row(design))

    def take(self, obj: Any, row: Part) -> None:
        assign(obj, "Model", row.name)
        stored_rows.remember(obj, {Request(self.category, row.name): row})

    def rebuild(self, obj: Any) -> None:
        row = self.row(obj)
        self._build(obj, self.recipe(obj), row)
        stored_rows.remember(obj, {Request(self.category, obj.Model): row})


_MOUNTING_SPEC = SETTINGS["supports.drive_mounting"].spec
MOUNTING = Property("Mounting", "Support", replace(_MOUNTING_SPEC, property="Mounting"), "A")


class Support(NamedPart):
    type_name = "Support"

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        MOUNTING.ensure(obj)

    def inputs(self, obj: Any) -> list[str]:
        return [*super().inputs(obj), MOUNTING.name]

    def follow(self, obj: Any, design: Design, role: Role) -> None:
        super().follow(obj, design, role)
        MOUNTING.write(obj, design.supports.mounting_of(role.name))

    def recipe(self, obj: Any) -> Recipe:
        return support_recipe(self.row(obj), MOUNTING.read(obj))


class Housing(NamedPart):
    type_name = "Housing"

    def recipe(self, obj: Any) -> Recipe:
        return housing_recipe(self.row(obj))


PART_PROXIES: dict[str, type[PartFeature]] = for_every_kind(
    "document", {proxy.type_name: proxy for proxy in (Shaft, Nut, Support, Housing, *TRAIN_PROXIES)}
)
