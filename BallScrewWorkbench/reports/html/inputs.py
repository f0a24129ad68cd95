"""The HTML report's record of what was calculated: parts, settings and duty."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...catalog.column_words import in_words
from ...catalog.part import Part
from ...checks.finding import figure
from ...design.design import Design
from ...design.installation import Installation
from ...design.ordering import order_code
from ...design.part_kinds import ROW_ROLES, parts_of_design
from ...design.pose import NUT
from ...i18n import localised, tr, translatable
from ...parsing.schema import BASE_UNITS, Spec, specs
from ..wording import NOTHING, choice_word
from .markup import Markup, joined, table, tag

MOST_STEPS = 40  # of a duty; a logged trace has too many to print

_HEADINGS = {
    "screw": translatable("Screw"),
    "supports": translatable("Supports"),
    "motion": translatable("Motion"),
    "motor": translatable("Motor"),
    "checks": translatable("Requirements"),
}
# The parts' own table names these. An end stays, since it may be an ideal one.
_PART_SETTINGS = {"kind", *(role.key for role in ROW_ROLES if role.table != "supports")}
# Defaults that no check reads.
_IDLE_DEFAULTS = {
    "thread", "flange_toward", "drive_stub", "drive_mounting", "far_mounting", "microsteps",
    "screws", "moving_part", "belt_direction", "belt_layout",
}  # fmt: skip
_RATINGS = {
    "nominal_diameter": translatable("nominal diameter"),
    "lead": translatable("lead"),
    "root_diameter": translatable("root diameter"),
    "pitch_diameter": translatable("pitch diameter"),
    "bore": translatable("bore"),
    "dynamic_rating": translatable("dynamic load rating"),
    "static_rating": translatable("static load rating"),
    "permitted_load": translatable("permissible load"),
    "dn_limit": translatable("DN limit"),
    "stiffness": translatable("stiffness"),
    "bearing_area": translatable("flank area"),
    "material": translatable("material"),
}
_TRAIN_RATINGS = {
    "motor": "holding_torque rated_current resistance inductance rated_torque peak_torque max_rpm "
    "inertia",
    "coupling": "rated_torque outer_diameter length torsional_stiffness inertia",
    "pulley": "teeth belt_pitch belt_width",
}


def parts_table(design: Design) -> Markup:
    rows = [
        (tr("Screw and nut") if role.name == NUT else tr(role.label), _name(part), _data(part))
        for role, part in parts_of_design(design).items()
    ]
    code = tag("p", tr("Order code of the screw:"), " ", tag("code", order_code(design)))
    return joined([table((tr("Part"), tr("Model"), tr("Data and source")), rows, "parts"), code])


def _name(part: Part) -> Markup:
    kind = choice_word(getattr(part, "kind", ""))
    return joined([tag("b", part.name), tag("div", kind, class_="aside") if kind else ""])


def _data(part: Part) -> Markup:
    source = tr("Source: {source}", source=part.source) if part.source else tr("No source given.")
    asides = (tag("div", text, class_="aside") for text in (source, part.note) if text)
    return joined([tag("div", "; ".join(_ratings(part))), *asides])


def _ratings(part: Part) -> Iterator[str]:
    names = {column: tr(name) for column, name in _RATINGS.items()}
    if part.category in _TRAIN_RATINGS:
        names = {column: in_words([column]) for column in _TRAIN_RATINGS[part.category].split()}
    for column, name in names.items():
        if value := getattr(part, column, None):
            text = f"{name} {_setting(value, specs(type(part))[column][0])}"
            if column in part.estimated:
                text = tr("{value} (estimated)", value=text)
            elif column in part.unverified:
                text = tr("{value} (unverified)", value=text)
            yield text


def settings_tables(installation: Installation) -> Markup:
    design = installation.design
    # A placed drive has the incline at which it stands, whatever its design says.
    design = replace(design, screw=replace(design.screw, incline=round(installation.incline, 3)))
    if design.pulleys:
        chosen = design.chosen_motor
        motor = replace(design.motor, ratio=chosen.ratio, gear_efficiency=chosen.gear_efficiency)
        design = replace(design, motor=motor)
    groups = []
    for name, heading in _HEADINGS.items():
        idle = (name == "motion" and (bool(design.loads) or not design.has_duty)) or (
            name == "motor" and not design.has_duty
        )
        if rows := list(_settings(getattr(design, name), with_defaults=not idle)):
            groups.append(tag("div", tag("h3", tr(heading)), table((), rows, "pairs")))
    key = tr("* The default. Settings that are not listed are zero, not given, or play no part.")
    return joined([tag("div", *groups, class_="groups"), tag("p", key, class_="aside")])


def _settings(record: Any, with_defaults: bool) -> Iterator[tuple[str, str]]:
    for name, (spec, field) in specs(type(record)).items():
        value = getattr(record, name)
        is_default = value == field.default
        if name == "ramp_time" and is_default and record.acceleration:
            continue
        telling = with_defaults and value and name not in _IDLE_DEFAULTS
        if name not in _PART_SETTINGS and (telling or not is_default):
            yield tr(spec.label) + ("*" if is_default else ""), _setting(value, spec)


def _setting(value: Any, spec: Spec) -> str:
    if spec.kind == "flag":
        return tr("yes") if value else tr("no")
    if isinstance(value, str):
        return choice_word(value)
    unit = spec.unit or BASE_UNITS.get(spec.kind, "")
    return f"{_given(value)}{'' if unit == '°' else chr(0xA0)}{unit}".strip()


def _given(value: float | None) -> str:
    """An input keeps more digits than a result, so that a reviewer can repeat the sums."""
    if value is None:
        return NOTHING
    return localised(f"{value:.6g}") if 1e-4 <= abs(value) < 1e6 else figure(value)


def duty_table(design: Design) -> Markup:
    if design.loads:
        sign = tr("A positive force compresses the shaft between drive end and nut.")
        return _steps(tr("Load spectrum"), design.loads, sign)
    if design.moves:
        sign = tr(
            "A positive distance leads away from the drive end. A dash means that the value under "
            "Motion applies."
        )
        return _steps(tr("Moves"), design.moves, sign)
    return Markup()


def _steps(heading: str, steps: Sequence[Any], key: str) -> Markup:
    fields = specs(type(steps[0]))
    head = [f"{tr(spec.label)} [{BASE_UNITS[spec.kind]}]" for spec, _ in fields.values()]
    rows = [
        [str(number), *(_given(getattr(step, name)) for name in fields)]
        for number, step in enumerate(steps[:MOST_STEPS], 1)
    ]
    if len(steps) > MOST_STEPS:
        key += " " + tr(
            "These are the first {shown} of {count} steps; the checks and plots use all.",
            shown=MOST_STEPS,
            count=len(steps),
        )
    listed = table([tr("Step"), *head], rows, "figures")
    return joined([tag("h3", heading), listed, tag("p", key, class_="aside")])
