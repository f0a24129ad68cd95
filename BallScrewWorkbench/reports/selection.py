"""A selection's picks as rows and notes, for the terminal, the HTML page and the panel."""

from typing import TYPE_CHECKING

from ..checks.finding import figure
from ..i18n import tr
from .wording import NOTHING, condition_word, margin

if TYPE_CHECKING:
    from ..selection.selector import Pick, Selection


def head() -> list[str]:
    parts = [tr("Nut"), tr("Size"), tr("Kind"), tr("Supports")]
    return ["#", *parts, "N·m", tr("rpm"), tr("Governing"), tr("Margin")]


def rows(selection: "Selection") -> list[list[str]]:
    return [
        [
            str(rank),
            pick.nut,
            f"{pick.design.chosen_nut.nominal_diameter:g}×{pick.design.chosen_nut.lead:g}",
            pick.kind,
            _ends(pick),
            *motor_figures(pick),
            pick.governing_title,
            margin(pick.utilisation),
        ]
        for rank, pick in enumerate(selection.picks, 1)
    ]


def train_head() -> list[str]:
    return ["#", tr("Motor"), tr("Frame size"), tr("Supply voltage"), tr("Coupling"), tr("Mount")]


def train_rows(selection: "Selection") -> list[list[str]]:
    return [
        [str(rank), *(cell or NOTHING for cell in _train_cells(pick))]
        for rank, pick in enumerate(selection.picks, 1)
    ]


def _train_cells(pick: "Pick") -> tuple[str, ...]:
    design, motor = pick.design, pick.design.chosen_motor
    supply = motor.supply_voltage if motor.is_stepper else None
    pulleys = " / ".join(pulley.designation for pulley in design.pulleys or ())
    return (
        pick.motor,
        motor.frame,
        figure(supply, "V") if supply else "",
        pick.coupling or pulleys,
        design.motor_bracket.designation if design.motor_bracket else motor.mount,
    )


def heading(selection: "Selection") -> str:
    return " ".join(
        (
            tr("Suitable nuts, smallest first. Nuts tried: {count}.", count=selection.tried),
            tr("The torque and the speed are the motor's highest."),
        )
    )


def motor_figures(pick: "Pick") -> tuple[str, str]:
    """The torque in N·m and the speed in rpm."""
    torque, rpm = pick.motor_torque, pick.motor_rpm
    return (
        NOTHING if torque is None else figure(float(f"{torque:.3g}")),
        NOTHING if rpm is None else f"{rpm:.0f}",
    )


def variants_sentence(pick: "Pick") -> str:
    if not pick.variants:
        return ""
    names = [variant.design.chosen_nut.designation for variant in pick.variants]
    return tr("Similar nuts that also pass: {names}", names=", ".join(names))


def notes(selection: "Selection") -> list[str]:
    """Each remark once, with the picks that it is about; then the selection's own."""
    ranks: dict[str, list[str]] = {}
    picks = list(enumerate(selection.picks, 1))
    remarks = [(rank, remark) for rank, pick in picks for remark in pick.remarks]
    remarks += [(rank, variants_sentence(pick)) for rank, pick in picks if pick.variants]
    for rank, remark in remarks:
        ranks.setdefault(remark, []).append(str(rank))
    lines = [
        f"{tr('All') if len(each) == len(picks) else '#' + ', '.join(each)}: {remark}"
        for remark, each in ranks.items()
    ]
    return [*lines, *selection.notes]


def more_sentence(selection: "Selection") -> str:
    if not selection.more:
        return ""
    return tr("More nuts pass than are listed here: filter by diameter, lead or maker to see them.")


def _ends(pick: "Pick") -> str:
    design = pick.design
    ends = ((design.drive_unit, pick.drive_end), (design.far_unit, pick.far_end))
    drive, far = (unit.name if unit else condition_word(name) for unit, name in ends)
    if design.drive_unit and design.far_unit and design.drive_unit.maker == design.far_unit.maker:
        far = design.far_unit.designation
    return f"{drive} / {far}"
