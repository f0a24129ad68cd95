"""Each place at which a document shows an object: through containers, links and link arrays."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, cast

import FreeCAD

from ...errors import InputError
from ...i18n import tr

Reference = tuple[Any, str]  # an object, and FreeCAD's dotted name of something in it

_AS_OBJECT, _AS_MATRIX = 1, 4  # what getSubObject returns
_SCALE_TOLERANCE = 1e-6


@dataclass(frozen=True, eq=False)
class Instance:
    obj: Any  # the real object, never a link to it
    shown_by: Any  # what stands in the tree: the object, or a link
    matrix: FreeCAD.Matrix  # global, with the scale of links
    parent: "Instance | None" = None
    step: str = ""  # its name in the parent, such as "Nut." or "0."

    @property
    def lineage(self) -> tuple["Instance", ...]:
        """From the top of the tree down to itself."""
        return (*self.parent.lineage, self) if self.parent else (self,)

    @property
    def path(self) -> tuple[Any, ...]:
        """The containers and links that lead to it, and last what shows it."""
        return tuple(each.shown_by for each in self.lineage)

    @property
    def root(self) -> Any:
        return self.path[0]

    @property
    def subname(self) -> str:
        """With `root`, what FreeCAD's selection takes."""
        return "".join(each.step for each in self.lineage)

    @property
    def is_linked(self) -> bool:
        return any(map(is_link, self.path))

    @property
    def is_array_element(self) -> bool:
        return bool(self.parent and self.step[:-1].isdigit() and is_link(self.parent.obj))

    @property
    def reference(self) -> Reference:
        """The shortest way to name it. That leaves out containers, which would make cycles."""
        lineage = self.lineage
        start = next((n for n, each in enumerate(lineage) if is_link(each.shown_by)), -1)
        tail = lineage[start:]
        return tail[0].shown_by, "".join(each.step for each in tail[1:])

    @property
    def name(self) -> str:
        """Its label, after those of the links that tell it from its copies."""
        words: list[str] = []
        for each in self.lineage:
            if each.is_array_element:
                words[-1] += f" [{each.step[:-1]}]"
            elif each is self or is_link(each.shown_by):
                words.append(each.shown_by.Label)
        return " / ".join(words)

    @cached_property
    def placement(self) -> FreeCAD.Placement:
        """Global, and without any scale or mirroring."""
        x_axis, _, z_axis, origin = self._columns
        rotation = FreeCAD.Rotation(x_axis, z_axis.cross(x_axis), z_axis, "ZXY")
        return FreeCAD.Placement(origin, rotation)

    @property
    def is_mirrored(self) -> bool:
        return bool(self.matrix.determinant() < 0)

    @property
    def is_scaled(self) -> bool:
        return any(abs(axis.Length - 1) > _SCALE_TOLERANCE for axis in self._columns[:3])

    @property
    def _columns(self) -> list[FreeCAD.Vector]:
        return [FreeCAD.Vector(*self.matrix.A[column:12:4]) for column in range(4)]

    def within(self, reference: Reference) -> "Instance | None":
        """The instance of the reference's object that this one is, or lies in."""
        obj, subname = reference
        lineage = self.lineage
        for number, each in enumerate(lineage):
            # An array without elements shows the original itself, which it is not.
            is_named = each.shown_by is obj and (is_link(obj) or not each.is_array_element)
            if is_named and "".join(e.step for e in lineage[number + 1 :]).startswith(subname):
                return each
        return None

    def is_within(self, reference: Reference) -> bool:
        return self.within(reference) is not None

    def transform(self, frame: FreeCAD.Placement) -> FreeCAD.Matrix:
        """From where the object has its shape to where this instance has it in a global frame."""
        own = self.matrix.multiply(self.obj.Placement.inverse().toMatrix())
        return cast(FreeCAD.Matrix, frame.inverse().toMatrix().multiply(own))

    def placed(self, shape: Any, frame: FreeCAD.Placement) -> Any:
        """The object's shape, or a face or edge of it, moved by that transform."""
        matrix = self.transform(frame)
        if self.is_scaled or self.is_mirrored:
            return shape.transformed(matrix, True, True)
        return shape.transformed(FreeCAD.Placement(matrix).toMatrix())


def is_link(obj: Any) -> bool:
    """Also an array of links, an element of one, and an Assembly that is inserted in another."""
    if obj.isDerivedFrom("App::LinkGroup"):
        return False
    return bool(obj.hasExtension("App::LinkBaseExtension") or obj.TypeId.endswith("AssemblyLink"))


def is_assembly(obj: Any) -> bool:
    return bool(obj.TypeId == "Assembly::AssemblyObject")


def walk(document: Any) -> list[Instance]:
    """Every instance in the document, each container before what it holds."""
    held = {
        element for group in document.findObjects("App::LinkGroup") for element in group.ElementList
    }
    tops = [
        obj
        for obj in document.Objects
        if not (obj in held or _is_folder(obj) or obj.isDerivedFrom("App::LinkElement"))
        and obj.getParentGeoFeatureGroup() is None
    ]
    return [each for top in tops for each in descend(_instance(top, None, ""))]


def descend(instance: Instance) -> Iterator[Instance]:
    """The instance and all in it. A PartDesign Body is one thing, not its features."""
    yield instance
    container = instance.obj
    if container.isDerivedFrom("Part::BodyBase") or container.isDerivedFrom("App::Origin"):
        return
    lists_folder_contents = container.hasExtension("App::GeoFeatureGroupExtension")
    steps = list(instance.shown_by.getSubObjects())
    if lists_folder_contents:
        # With a GUI, a container leaves out what the tree shows under another, as a Cut's tool.
        steps += [f"{each.Name}." for each in container.Group]
    for step in dict.fromkeys(steps):
        child = _child(instance, step)
        if child and not (lists_folder_contents and _is_folder(child.shown_by)):
            yield from descend(child)


def resolve(obj: Any, subname: str = "") -> Instance:
    """The instance that a reference names. A face or edge at its end is ignored."""
    holder = obj.getParentGeoFeatureGroup() or _link_holder(obj)
    if holder is None:
        instance: Instance | None = _instance(obj, None, "")
    elif obj.isDerivedFrom("App::LinkElement"):
        instance = _child(resolve(holder), f"{holder.ElementList.index(obj)}.")
    else:
        instance = _child(resolve(holder), f"{obj.Name}.")
    for step in split(subname)[0].split(".")[:-1]:
        instance = instance and _child(instance, _plain_step(instance, step))
    if instance is None:
        name = subname.rstrip(".")
        raise InputError(tr("{label} no longer holds {name}.", label=obj.Label, name=name))
    # The selection's way may lead through folders, and `walk`'s does not.
    if subname and any(map(_is_folder, instance.path[:-1])):
        start, rest = instance.reference
        return instance if start is obj else resolve(start, rest)
    return instance


def as_reference(given: Any) -> Reference:
    """From an object, or a pair of an object and a dotted name."""
    obj, subname = given if isinstance(given, tuple | list) else (given, "")
    if not hasattr(obj, "Document"):
        raise TypeError(f"expected a FreeCAD object, not {type(obj).__name__}")
    return obj, subname


def linked_references(links: Iterable[tuple[Any, Sequence[str]]]) -> list[Reference]:
    """From the value of a property that links to objects and to things in them."""
    return [(obj, subname) for obj, subnames in links for subname in subnames or ("",)]


def split(subname: str) -> tuple[str, str]:
    """A dotted name's objects, and its face or edge. FreeCAD 1.0 puts a mapped name between."""
    *steps, element = subname.split(".")
    objects = "".join(f"{step}." for step in steps if not step.startswith(";"))
    return objects, element


def _plain_step(parent: Instance, step: str) -> str:
    """An array's element goes by its number, also where the selection gives its name."""
    names = [element.Name for element in getattr(parent.obj, "ElementList", ())]
    is_element = step in names and is_link(parent.obj)
    return f"{names.index(step)}." if is_element else f"{step}."


def _link_holder(obj: Any) -> Any:
    return next((each for each in obj.InList if obj in getattr(each, "ElementList", ())), None)


def _is_folder(obj: Any) -> bool:
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def _child(parent: Instance, step: str) -> Instance | None:
    shown_by = parent.root.getSubObject(parent.subname + step, _AS_OBJECT)
    return None if shown_by is None else _instance(shown_by, parent, step)


def _instance(shown_by: Any, parent: Instance | None, step: str) -> Instance:
    root, subname = (parent.root, parent.subname + step) if parent else (shown_by, "")
    obj, matrix = shown_by.getLinkedObject(True, root.getSubObject(subname, _AS_MATRIX), False)
    return Instance(obj, shown_by, matrix, parent, step)
