"""Described fields as FreeCAD properties: creating, reading and writing them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from FreeCAD import Units

from ...errors import InputError
from ...i18n import tr
from ...parsing.schema import BASE_UNITS, Spec

# FreeCAD's own unsigned types turn -5 into 0 in silence; signed ones let us say what is wrong.
_QUANTITIES = {
    "length": ("App::PropertyDistance", "mm"),
    "angle": ("App::PropertyAngle", "deg"),
    "force": ("App::PropertyForce", "N"),
    "speed": ("App::PropertySpeed", "mm/s"),
    "acceleration": ("App::PropertyAcceleration", "mm/s^2"),
    "mass": ("App::PropertyQuantity", "kg"),
    "time": ("App::PropertyQuantity", "s"),
}
_PLAIN_TYPES = {
    "text": "App::PropertyString",
    "flag": "App::PropertyBool",
    "count": "App::PropertyInteger",
}
_CHOICE_NAMES = {"": "Default", "thk": "THK", "atlanta": "ATLANTA", "hiwin": "HIWIN"}


def choice_name(choice: str) -> str:
    """A design file's word as it stands in an enumeration property."""
    if choice in _CHOICE_NAMES:
        return _CHOICE_NAMES[choice]
    return choice.replace("_", " ").capitalize() if choice.islower() else choice


@dataclass(frozen=True)
class Property:
    """One value of a FreeCAD object, read and written in the project's own units."""

    name: str
    group: str
    spec: Spec
    default: Any = 0.0

    @cached_property
    def choices(self) -> dict[str, str]:
        """The design file's words by their names in the enumeration."""
        unset = ("",) if self.spec.choices and self.default == "" else ()
        return {choice_name(choice): choice for choice in unset + self.spec.choices}

    @property
    def unit(self) -> str:
        """The unit that `read` gives, as FreeCAD spells it; empty if not held as a quantity."""
        return _QUANTITIES.get(self.spec.kind, ("", ""))[1]

    def ensure(self, obj: Any) -> None:
        """Adds the property, or brings a stored one up to date without changing its value."""
        is_new = not hasattr(obj, self.name)
        if is_new:
            obj.addProperty(self._type(), self.name, self.group, self.tool_tip())
        if self.choices:
            stored = obj.getEnumerationsOfProperty(self.name) or []
            if missing := [name for name in self.choices if name not in stored]:
                # Appended, because FreeCAD stores the chosen entry by its index.
                setattr(obj, self.name, stored + missing)
        self._restore_unit(obj)
        if is_new:
            self.write(obj, self.default)

    def read(self, obj: Any) -> Any:
        """The value in base units; None for an optional number that is left at zero."""
        value = getattr(obj, self.name)
        if self.choices:
            return self.choices.get(value, value)
        if self.unit:
            value = value.Value / _scale(self.unit)
        return None if self.default is None and value == 0 else value

    def write(self, obj: Any, value: Any) -> None:
        """Leaves an equal value alone, so that the object is not touched."""
        wanted: Any
        if self.choices:
            wanted = choice_name(value)
        elif self.unit:
            wanted = float(value or 0) * _scale(self.unit)
        elif self.spec.kind in _PLAIN_TYPES:
            wanted = 0 if value is None else value
        else:
            wanted = float(value or 0)
        current = getattr(obj, self.name)
        if (current.Value if self.unit else current) != wanted:
            setattr(obj, self.name, wanted)

    def evaluate(self, obj: Any, expression: str) -> Any:
        try:
            return obj.evalExpression(expression)
        except Exception as error:  # FreeCAD raises many kinds, some with a dict for a message
            (cause, *_) = error.args or ("",)
            raise InputError(
                tr(
                    "The expression of {name} fails. Correct or clear it: {cause}",
                    name=self.name,
                    cause=cause.get("sErrMsg", "") if isinstance(cause, dict) else error,
                )
            ) from None

    def check_expression(self, obj: Any, expression: str) -> None:
        """FreeCAD drops an expression's unit without a word: 150 would be 150 mN."""
        if self.spec.kind in ("text", "flag"):
            return
        given = getattr(self.evaluate(obj, expression), "Unit", Units.Unit())
        self._restore_unit(obj)
        is_bare = given == Units.Unit()
        if not self.unit and not is_bare:
            raise InputError(
                tr(
                    "{name} takes a bare number {unit}: divide its expression by the unit.",
                    name=self.name,
                    unit=f"[{BASE_UNITS.get(self.spec.kind, '1')}]",
                )
            )
        if self.unit and (_scale(self.unit) != 1 if is_bare else given != _unit(self.unit)):
            raise InputError(
                tr(
                    "The expression of {name} must give a quantity with a unit such as {unit}.",
                    name=self.name,
                    unit=self.unit,
                )
            )

    def _type(self) -> str:
        if self.choices:
            return "App::PropertyEnumeration"
        if self.unit:
            return _QUANTITIES[self.spec.kind][0]
        return _PLAIN_TYPES.get(self.spec.kind, "App::PropertyFloat")

    def tool_tip(self) -> str:
        bare_unit = None if self.unit else BASE_UNITS.get(self.spec.kind)
        words = [tr(self.spec.doc)]
        if bare_unit:
            words.append(f"[{bare_unit}]")
        if self.default is None:
            words.append(tr("Zero means not given."))
        return " ".join(words)

    def _restore_unit(self, obj: Any) -> None:
        # A file does not keep a generic quantity's unit, and an expression can replace any.
        if self.unit and getattr(obj, self.name).Unit != _unit(self.unit):
            setattr(obj, self.name, _unit(self.unit))


_UNITS = {unit: Units.Quantity(f"1 {unit}") for _, unit in _QUANTITIES.values()}


def _scale(unit: str) -> float:
    return float(_UNITS[unit].Value)


def _unit(unit: str) -> Any:
    return _UNITS[unit].Unit


def ensure_plain(obj: Any, type_name: str, name: str, group: str, doc: str, *status: str) -> bool:
    """Adds a property that no record describes. Tells whether it is new."""
    if hasattr(obj, name):
        return False
    obj.addProperty(f"App::Property{type_name}", name, group, doc)
    if status:
        obj.setPropertyStatus(name, list(status))
    return True


def set_status(obj: Any, name: str, status: str, on: bool) -> None:
    if (status in obj.getPropertyStatus(name)) != on:
        obj.setPropertyStatus(name, status if on else f"-{status}")


def assign(obj: Any, name: str, value: Any) -> None:
    """Sets a property only if that changes it, since setting one asks for a recompute."""
    if getattr(obj, name) != value:
        setattr(obj, name, value)
