"""What differs between FreeCAD's versions, told by a feature wherever there is one.

Qt's differences are in `gui.qt`, since only the GUI may import Qt.
"""

import importlib.util
import inspect
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

import FreeCAD


def has_assembly_workbench() -> bool:
    """From 1.0."""
    return importlib.util.find_spec("JointObject") is not None


def component_at(assembly: Any, reference: Any) -> Any:
    """The component that a joint's reference names, if any."""
    import UtilsAssembly

    if _references_start_at_component():
        return UtilsAssembly.getMovingPart(reference)
    return UtilsAssembly.getMovingPart(assembly, reference)


def reference_to(assembly: Any, component: Any) -> tuple[Any, list[str]]:
    """A joint's reference to a whole component."""
    if _references_start_at_component():
        return component, ["", ""]
    return assembly, [f"{component.Name}."] * 2


@cache
def _references_start_at_component() -> bool:
    """From 1.1. Before that they start at the Assembly."""
    import UtilsAssembly

    return len(inspect.signature(UtilsAssembly.getMovingPart).parameters) == 1


def is_suppressed(joint: Any) -> bool:
    """1.1 has Suppressed in place of Activated."""
    return bool(getattr(joint, "Suppressed", False) or not getattr(joint, "Activated", True))


def set_suppressed(joint: Any, suppressed: bool) -> None:
    if is_suppressed(joint) != suppressed:
        if hasattr(joint, "Suppressed"):
            joint.Suppressed = suppressed
        else:
            joint.Activated = not suppressed


def joint_length(joint: Any, name: str) -> float:
    """In mm. 1.1 holds a quantity, and 1.0 a number."""
    value = getattr(joint, name)
    return float(getattr(value, "Value", value))


def is_converted(joint: Any) -> bool:
    """Whether a stored joint has this version's form. 1.1 converts 1.0's on opening."""
    is_old = joint.getTypeIdOfProperty("Reference1") == "App::PropertyXLinkSubHidden"
    return not (is_old and _references_start_at_component())


def revive_joint(joint: Any) -> None:
    """Imported as a library, 1.1 may refuse a joint's proxy, and so never converts it."""
    import JointObject

    is_ground = "ObjectToGround" in joint.PropertiesList
    proxy = JointObject.GroundedJoint if is_ground else JointObject.Joint
    if joint.Proxy is None:
        joint.Proxy = proxy.__new__(proxy)
    give_joint_a_view(joint)


def after_conversion(joint: Any, then: Callable[[], None]) -> None:
    """Converting it ahead of its turn would crash FreeCAD, which has listed its old properties."""
    proxy = joint.Proxy

    def restored(obj: Any) -> None:
        type(proxy).onDocumentRestored(proxy, obj)
        then()

    proxy.onDocumentRestored = restored
    joint.Proxy = proxy  # FreeCAD looks the methods up when it is given the proxy


def give_joint_a_view(joint: Any) -> None:
    """A joint that was saved without a GUI has no view provider, which 1.1 takes for granted."""
    import JointObject

    view = joint.ViewObject
    if view is not None and not hasattr(view.Proxy, "attach"):
        is_ground = "ObjectToGround" in joint.PropertiesList
        proxy = (
            JointObject.ViewProviderGroundedJoint if is_ground else JointObject.ViewProviderJoint
        )
        provider = proxy.__new__(proxy)
        if view.Proxy is not None:  # FreeCAD has attached a placeholder, and attaches only once
            provider.attach(view)
        provider.__init__(view)


def keep_symbol_scale(symbol: Any) -> None:
    """1.1 draws a symbol at 10 pixels to the mm unless it is told to keep the earlier 3.78."""
    if not getattr(symbol.ViewObject, "LegacyScaling", True):
        symbol.ViewObject.LegacyScaling = True


def undo_snapping(symbol: Any, views: Iterable[Any]) -> None:
    """1.1 snaps a view into line with its neighbours whenever it is placed, even a locked one."""
    if not hasattr(symbol.ViewObject, "LegacyScaling"):
        return
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    snapped = settings.GetBool("SnapViews", True)
    settings.SetBool("SnapViews", False)
    try:
        symbol.ViewObject.LegacyScaling = True  # places it again; it has no requestPaint
        for view in views:
            view.requestPaint()
    finally:
        settings.SetBool("SnapViews", snapped)


def rejects_drags_on(grounded: FreeCAD.Placement) -> bool:
    """1.0 drops each step of a drag in which rounding moves the grounded part by a single bit.

    Only a coordinate that is far from zero absorbs that.
    """
    base = grounded.Base
    is_exact = min(map(abs, (base.x, base.y, base.z))) >= 1 and grounded.Rotation.Angle == 0
    return FreeCAD.Version()[:2] == ["1", "0"] and not is_exact
