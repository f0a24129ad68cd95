"""Which instances are material, and which only went into making it."""

from typing import Any

from .tree import Instance, is_link

# The properties through which a feature uses up another, and those through which it copies one.
_CONSUMING = ("Base", "Tool", "Shapes", "Links", "BaseFeature", "Sections", "Faces")
_COPYING = ("Source", "Objects")
_NO_MATERIAL = (
    "Part::Datum",
    "Part::Part2DObject",
    "PartDesign::ShapeBinder",
    "PartDesign::SubShapeBinder",
)


def is_material(instance: Instance, below: Instance | None = None) -> bool:
    """A solid, surface or mesh that no later feature has used up. Hiding it changes nothing.

    With `below`, only what lies under that instance can be used up.
    """
    obj = instance.obj
    if is_link(obj) or hasattr(obj, "PieceKey") or any(map(obj.isDerivedFrom, _NO_MATERIAL)):
        return False
    has_faces = (
        obj.isDerivedFrom("Part::Feature")
        and not obj.Shape.isNull()
        and obj.Shape.countElement("Face")
    )
    if not (has_faces or obj.isDerivedFrom("Mesh::Feature")):
        return False
    lineage = instance.lineage[len(below.lineage) if below else 0 :]
    return not any(_is_used_up(each.shown_by) for each in lineage if not each.is_array_element)


def is_solid(instance: Instance) -> bool:
    obj = instance.obj
    return bool(obj.isDerivedFrom("Part::Feature") and obj.Shape.countElement("Solid"))


def _is_used_up(obj: Any) -> bool:
    names: tuple[str, ...] = _CONSUMING if obj.Visibility else _CONSUMING + _COPYING
    if obj.Visibility and obj.isDerivedFrom("Part::BodyBase"):
        # Older versions make the original of a Clone the BaseFeature of the new Body too.
        names = tuple(name for name in names if name != "BaseFeature")
    users = [
        user
        for user in obj.InList
        if user.isDerivedFrom("Part::Feature")
        and user.Document is obj.Document
        and not user.isDerivedFrom("PartDesign::FeatureBase")  # a Clone leaves its original
    ]
    return any(_holds(getattr(user, name, None), obj) for user in users for name in names)


def _holds(value: Any, obj: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds(each, obj) for each in value)
    return value is obj
