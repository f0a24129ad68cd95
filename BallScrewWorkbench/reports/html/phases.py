"""The HTML report's table of the cycle's phases, from which the means can be followed by hand."""

from collections.abc import Iterator

from ...checks.finding import figure
from ...checks.methods import METHODS
from ...checks.result import Phase, Report
from ...i18n import tr, translatable
from ..wording import amount
from .inputs import MOST_STEPS
from .markup import Markup, joined, table, tag

_KINDS = {
    "accelerating": translatable("accelerating"),
    "steady": translatable("constant speed"),
    "decelerating": translatable("decelerating"),
    "rest": translatable("at rest"),
}
_MOST_PHASES = 4 * MOST_STEPS  # a move has up to four


def phases_table(report: Report) -> Markup:
    phases = report.phases
    if not phases:
        return Markup()
    first = phases[0]
    is_spectrum, is_preloaded = first.time is None, first.positive_load is not None
    head = [
        tr("Step") if is_spectrum else tr("Move"),
        f"{tr('Share')} t [%]" if is_spectrum else f"{tr('Time')} t [s]",
        f"{tr('Mean speed')} n [rpm]",
        f"{tr('Axial load')} F [N]",
        *(("F1 [N]", "F2 [N]") if is_preloaded else ()),
        f"{tr('Motor torque')} T [N·m]",
    ]
    shown = phases[: MOST_STEPS if is_spectrum else _MOST_PHASES]
    keys = list(_keys(report, is_preloaded))
    if len(shown) < len(phases):
        keys.append(
            tr(
                "These are the first {shown} of {count} phases; the JSON output lists all.",
                shown=len(shown),
                count=len(phases),
            )
        )
    listed = table(head, map(_cells, shown), "figures")
    return joined([listed, *(tag("p", key, class_="aside") for key in keys)])


def _cells(phase: Phase) -> list[str]:
    kind = tr(_KINDS[phase.kind])
    tracks = () if phase.positive_load is None else (phase.positive_load, phase.negative_load)
    time = phase.share if phase.time is None else phase.time
    return [
        f"{phase.move}: {kind}" if phase.move else kind,
        *map(amount, (time, phase.rpm, phase.force, *tracks, phase.torque)),
    ]


def _keys(report: Report, is_preloaded: bool) -> Iterator[str]:
    values, method = report.values, METHODS[report.installation.design.checks.method]
    yield tr("A positive force compresses the shaft between drive end and nut.")
    if is_preloaded:
        preload = figure(values["life_preload"], "N")
        halves = tr(
            "F1 and F2 are the loads on the two halves of the nut at a preload of {preload}.",
            preload=preload,
        )
        if not method.factors_preload:
            halves += " " + tr("They include the load factor on F.")
        yield halves
    if "mean_load_positive" in values:
        weight = "t" if method.weighs_by_time else "|n| · t"
        loads = ("F1", "F2") if is_preloaded else ("max(F, 0)", "max(−F, 0)")
        means = (
            f"F{sign} = ∛(Σ {load}³ · {weight} / Σ {weight}) = {figure(values[name], 'N')}"
            for sign, load, name in zip(
                "+−", loads, ("mean_load_positive", "mean_load_negative"), strict=True
            )
        )
        yield tr("Mean loads, over the phases in motion: {sums}", sums="; ".join(means))
    sums = [f"nm = Σ |n| · t / Σ t = {figure(values['mean_rpm'], 'rpm')}"]
    if "rms_torque" in values:
        sums.append(f"Trms = √(Σ T² · t / Σ t) = {figure(values['rms_torque'], 'N·m')}")
    yield tr("Over all phases: {sums}", sums="; ".join(sums))
