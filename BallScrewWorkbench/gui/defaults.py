"""What a new drive starts from. The preferences hold it, in the design file's keys and units."""

from typing import Any

from ..design.design import Design
from ..design.files.reading import design_from_dict
from ..design.layout.fitting import support_pairs
from ..document.drive import validate
from ..document.preferences import parameters, user_catalog
from ..document.storage.settings import SETTINGS
from ..errors import InputError
from ..i18n import tr
from .panel_wording import with_labels

FACTORY: dict[str, Any] = {
    "screw.nut": "SFU1605",
    "screw.stroke": 500.0,
    "motion.mass": 20.0,
    "motion.speed": 100.0,
} | {
    key: SETTINGS[key].default
    for key in (
        "motion.ramp_time", "motion.friction", "screw.accuracy", "screw.thread", "checks.method",
        "checks.life_hours", "checks.load_factor", "checks.static_safety",
    )
} | {"screw.thread": "cosmetic"}  # fmt: skip


def stored_defaults() -> dict[str, Any]:
    group, values = parameters().GetGroup("NewDrive"), {}
    for key, factory in FACTORY.items():
        if isinstance(factory, str):
            values[key] = group.GetString(key, factory)
        else:
            values[key] = group.GetFloat(key, factory or 0.0)
            if not values[key] and SETTINGS[key].default is None:
                values[key] = None
    return values


def store_defaults(values: dict[str, Any]) -> None:
    group = parameters().GetGroup("NewDrive")
    for key, value in values.items():
        if isinstance(value, str):
            group.SetString(key, value)
        else:
            group.SetFloat(key, value or 0.0)


def design_with(values: dict[str, Any]) -> Design:
    """A valid design from these settings, with the supports that suit its nut best."""
    catalog = user_catalog()
    data: dict[str, Any] = {"name": tr("Ball screw drive")}
    for key, value in values.items():
        table, name = key.split(".")
        data.setdefault(table, {})[name] = value
    pairs = support_pairs(design_from_dict(data, catalog).chosen_nut, catalog)
    drive_end, far_end = (unit.name for unit in pairs[0]) if pairs else ("fixed", "supported")
    data["supports"] = {"drive_end": drive_end, "far_end": far_end}
    design = design_from_dict(data, catalog)
    validate(design)
    return design


def default_design() -> Design:
    try:
        return design_with(stored_defaults())
    except InputError as error:
        cause = with_labels(str(error))
        raise InputError(tr("Correct the Ball Screw preferences. {cause}", cause=cause)) from None
