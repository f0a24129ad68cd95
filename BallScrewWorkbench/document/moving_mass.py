"""The mass of the bodies that a nut moves, kept up to date for a drive's or shaft's Mass."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import InputError
from ..i18n import tr, translatable
from ..parsing.schema import Spec
from .assembly.twins import group_of, leader_of, share_again
from .change_tracking import Follower
from .create import undo_step
from .discovery.bodies import is_material, is_solid
from .discovery.tree import Instance, Reference, as_reference, descend, linked_references, resolve
from .feature import require_alive, type_of
from .members import STAND_IN, parts_of
from .parts import PartFeature, duty_holder, owning_drive
from .storage.properties import Property, assign, ensure_plain, set_status

STEEL = 7850.0  # kg/m³
DENSITIES = (10.0, 25_000.0)  # foam to osmium: refuses a figure in g/cm³
_CUBIC_MM = 1e-9
_DEFAULT_MATERIAL = "7f9fd73b-50c9-41d8-b7b2-575a030c1eeb"  # what FreeCAD gives every new shape

_GROUP = "Mass"
_MASS = Property("Mass", _GROUP, Spec("mass", translatable("The bodies and the added mass.")))
DENSITY = Property(
    "Density",
    _GROUP,
    Spec(
        "number",
        translatable(
            "The density, in kg/m³, of the bodies that have no material. The workbench's own parts "
            "keep their own density."
        ),
        label=translatable("Density"),
    ),
    STEEL,
)
ADDED_MASS = Property(
    "AddedMass",
    _GROUP,
    Spec(
        "mass",
        translatable("Mass that moves but is not modelled."),
        label=translatable("Added mass"),
    ),
)


class Share(NamedTuple):
    """What one body weighs, and where its density comes from."""

    name: str
    mass: float
    source: str

    def __str__(self) -> str:
        return f"{self.name}: {self.mass:.3f} kg, {self.source}"


class Scales:
    """Weighs bodies, and remembers the volumes of shapes that have not changed."""

    def __init__(self) -> None:
        self._volumes: dict[str, tuple[Any, float]] = {}
        self.roles: dict[Any, set[str]] = {}  # of the parts that each drive had when it was weighed

    def weigh(self, bodies: Sequence[Reference], density: float, added: float) -> float:
        return _valid_added(added) + sum(share.mass for share in self.shares(bodies, density))

    def shares(self, bodies: Sequence[Reference], density: float) -> list[Share]:
        if not DENSITIES[0] <= density <= DENSITIES[1]:
            raise InputError(
                tr(
                    "Density must be between {least:g} and {most:g} kg/m³, not {density:g}. "
                    "Steel has 7850 and aluminium 2700.",
                    least=DENSITIES[0], most=DENSITIES[1], density=density,
                )
            )  # fmt: skip
        if not bodies:
            raise InputError(tr("Bodies is empty: select what moves with the nut."))
        # By their place in the tree, so that a body and its container do not count it twice.
        pieces = {_place(e): e for body in bodies for e in _pieces(resolve(*body))}
        shares: dict[object, Share] = {}
        for piece in pieces.values():
            share = self._share(piece, density)
            # A drive's parts make one line.
            drive = owning_drive(piece.obj) if type_of(piece.obj) else None
            if drive and drive not in shares:
                self.roles[drive] = set(parts_of(drive))
            earlier = shares[drive].mass if drive in shares else 0.0
            whole = (
                Share(drive.Label, earlier + share.mass, tr("catalogue parts")) if drive else None
            )
            shares[drive or piece] = whole or share
        return list(shares.values())

    def has_weighed(self, obj: Any) -> bool:
        """Whether an object has the shape, wherever that is, for which it was last weighed."""
        shape, _ = self._volumes.get(obj.FullName, (None, 0.0))
        return shape is not None and bool(shape.isPartner(obj.Shape))

    def _share(self, piece: Instance, density: float) -> Share:
        obj, scale = piece.obj, abs(piece.matrix.determinant())
        if isinstance(getattr(obj, "Proxy", None), PartFeature):
            if mass := obj.Proxy.mass(obj):
                return Share(piece.name, mass * scale, tr("catalogue part"))
            if type_of(obj) == "Motor":
                raise InputError(
                    tr(
                        "The mass of {label} is not known: set its drive's MotorMass.",
                        label=piece.name,
                    )
                )
            raise _no_volume(piece)
        if not self.has_weighed(obj):
            self._volumes[obj.FullName] = obj.Shape, sum(solid.Volume for solid in obj.Shape.Solids)
        volume = self._volumes[obj.FullName][1]
        if volume <= 0:
            raise _no_volume(piece)
        used, source = _density_of(obj, density)
        return Share(piece.name, volume * _CUBIC_MM * used * scale, source)


class MovingMass(Follower):
    """Its link to the bodies is hidden from FreeCAD, so that they may depend on the nut."""

    type_name = "MovingMass"
    base_type = "App::FeaturePython"

    @cached_property
    def _scales(self) -> Scales:
        return Scales()

    def ensure_properties(self, obj: Any) -> None:
        doc = tr("What moves with the nut: bodies, links or whole containers.")
        ensure_plain(obj, "LinkSubListHidden", "Bodies", _GROUP, doc)
        for each in (DENSITY, ADDED_MASS, _MASS):
            each.ensure(obj)
        set_status(obj, _MASS.name, "ReadOnly", True)
        doc = tr("The mass of each body, and the material or density that was used for it.")
        ensure_plain(obj, "StringList", "Breakdown", _GROUP, doc, "ReadOnly", "Output")

    def references(self, obj: Any) -> list[Reference]:
        return linked_references(obj.Bodies)

    def watched(self, obj: Any) -> Iterable[Any]:
        found = [each for body in self.references(obj) for each in descend(resolve(*body))]
        return [link for each in found for link in (each.obj, each.shown_by)]

    def is_affected_by(self, obj: Any, recomputed: Any) -> bool:
        """Not by what has only moved."""
        if type_of(recomputed) == "Drive":
            parts = parts_of(recomputed)
            is_refitted = self._scales.roles.get(recomputed, set(parts)) != set(parts)
            return is_refitted or any("Touched" in part.State for part in parts.values())
        if hasattr(recomputed, STAND_IN) or recomputed.TypeId == "App::Part":
            return False
        return not self._scales.has_weighed(recomputed)

    def is_stale(self, obj: Any) -> bool:
        shares = self._scales.shares(self.references(obj), obj.Density)
        mass = ADDED_MASS.read(obj) + sum(share.mass for share in shares)
        if obj.Document.Recomputing:  # an output: a new label is no reason to recompute the drive
            assign(obj, "Breakdown", [*map(str, shares)])
        return not math.isclose(mass, _MASS.read(obj), rel_tol=1e-9)

    def rebuild(self, obj: Any) -> None:
        added = _valid_added(ADDED_MASS.read(obj))
        shares = self._scales.shares(self.references(obj), obj.Density)
        _MASS.write(obj, added + sum(share.mass for share in shares))
        assign(obj, "Breakdown", [*map(str, shares)])

    def on_failure(self, obj: Any, message: str) -> None:
        assign(obj, "Breakdown", [message])


def link_moving_mass(
    target: Any, bodies: Iterable[Any], density: float = STEEL, added_mass: float = 0.0
) -> Any:
    """Makes a drive's or shaft's Mass follow the bodies. Gives the object that weighs them."""
    holder = leader_of(duty_holder(target))
    references = [resolve_body(body).reference for body in bodies]
    if foreign := [obj for obj, _ in references if obj.Document is not holder.Document]:
        raise InputError(
            tr("{label} is in another document: select a link to it.", label=foreign[0].Label)
        )
    Scales().weigh(references, density, added_mass)
    with undo_step(holder.Document, tr("Moving mass")):
        # One that another drive shares stays as it is.
        own = [each for each in masses_of(holder) if set(each.InList) == {holder}]
        label = tr("Moving mass of {label}", label=holder.Label)
        mass = own[0] if own else MovingMass.create(holder.Document, "MovingMass", label)
        mass.Bodies, mass.Density = references, float(density)
        ADDED_MASS.write(mass, added_mass)
        for twin in group_of(holder)[1:]:
            twin.setExpression("Mass", None)
        share_again(holder, "Mass")
        holder.setExpression("Mass", f"{mass.Name}.Mass")
        holder.Document.recompute()
    return mass


def masses_of(holder: Any) -> list[Any]:
    masses = [
        each for each in dict.fromkeys(leader_of(holder).OutList) if type_of(each) == "MovingMass"
    ]
    for mass in masses:
        require_alive(mass)
    return masses


def resolve_body(body: Any) -> Instance:
    """A click on a PartDesign Body selects its last feature."""
    instance = resolve(*as_reference(body))
    parent = instance.parent
    return parent if parent and parent.obj.isDerivedFrom("Part::BodyBase") else instance


def _valid_added(added: float) -> float:
    if not 0 <= added < math.inf:
        raise InputError(tr("AddedMass must be zero or more, not {mass:g} kg.", mass=added))
    return added


def _density_of(obj: Any, given: float) -> tuple[float, str]:
    """That of its material, or else the given one; and which of them it is."""
    material = _material_of(obj)
    if material is None:
        return given, tr("given density of {density:g} kg/m³", density=given)
    value = (
        material.getPhysicalValue("Density") if material.hasPhysicalProperty("Density") else None
    )
    own = float(value.getValueAs("kg/m^3")) if value and math.isfinite(value.Value) else 0.0
    if DENSITIES[0] <= own <= DENSITIES[1]:
        return own, tr("{material} with {density:g} kg/m³", material=material.Name, density=own)
    return given, tr(
        "given density of {density:g} kg/m³, since {material} has no usable density",
        material=material.Name, density=given,
    )  # fmt: skip


def _material_of(obj: Any) -> Any:
    """The one that the user has chosen for it, or for a Body's last feature. 0.20 has none."""
    holders: list[Any] = [
        each for each in (obj, getattr(obj, "Tip", None)) if hasattr(each, "ShapeMaterial")
    ]
    # By name: asking the attribute for a value would touch the object.
    found = (each.getPropertyByName("ShapeMaterial") for each in holders)
    return next((each for each in found if each.UUID != _DEFAULT_MATERIAL), None)


def _place(piece: Instance) -> Reference:
    """A link that stands in for a drive's part is that part."""
    same = resolve(piece.obj) if STAND_IN in piece.shown_by.PropertiesList else piece
    return same.root, same.subname


def _pieces(body: Instance) -> list[Instance]:
    inside = list(descend(body))
    for each in inside:
        if "Invalid" in each.obj.State and not type_of(each.obj):
            raise InputError(tr("{label} has an error, so its mass is unknown.", label=each.name))
    pieces = [each for each in inside if is_material(each, body)]
    if hollow := [each for each in pieces if not is_solid(each)] or ([] if pieces else [body]):
        raise _no_volume(hollow[0])
    # A motor is too heavy to leave out for want of a solid.
    return pieces + [e for e in inside if type_of(e.obj) == "Motor" and e not in pieces]


def _no_volume(instance: Instance) -> InputError:
    return InputError(
        tr(
            "{label} has no volume. Make it a solid, or leave it out and put its mass in "
            "AddedMass.",
            label=instance.name,
        )
    )
