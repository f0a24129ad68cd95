"""From what the user has picked to the component that an Assembly moves."""

from typing import Any

from ...errors import InputError
from ...i18n import tr
from ..discovery.tree import as_reference, is_assembly, resolve
from ..measure import global_placement


def component_of(picked: Any, assembly: Any) -> Any:
    """The Assembly's child that holds it, or else the outermost container, which can become one."""
    path = resolve(*as_reference(picked)).path
    if assembly in path[:-1]:
        return _result_of(path[path.index(assembly) + 1])
    component = path[0]
    is_foreign = assembly is not None and component.Document is not assembly.Document
    if is_foreign or is_assembly(component) or not hasattr(component, "Placement"):
        raise InputError(
            tr("{label} cannot become a component of the Assembly.", label=path[-1].Label)
        )
    return _result_of(component)


def _result_of(feature: Any) -> Any:
    """A drive is attached to a plate as it was before its holes were cut. The cut is the part."""
    users = (user for user in feature.InList if getattr(user, "Base", None) is feature)
    return next(map(_result_of, users), feature)


def take_in(assembly: Any, component: Any) -> None:
    """It stays where it is."""
    if component.getParentGeoFeatureGroup() is not assembly:
        if folder := component.getParentGroup():
            folder.removeObject(component)
        assembly.addObject(component)
        if not global_placement(assembly).isIdentity():
            component.Placement = global_placement(assembly).inverse() * component.Placement
