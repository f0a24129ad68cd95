"""What a pick's drive train assumes, and why no motor, or no stepper, can drive a screw."""

from collections.abc import Iterator, Sequence

from ...checks.finding import figure
from ...checks.mechanics.motor_torque import envelope_of
from ...checks.mechanics.stepper import USUAL_STEP_ANGLE
from ...checks.mechanics.transmission import strongest_torque
from ...checks.rules.motor import feed_per_pulse
from ...checks.run import run_checks
from ...design.consistency import check_consistent
from ...design.design import Design
from ...design.layout.installing import install
from ...errors import InputError
from ...i18n import tr
from ..explanations import Obstacle
from ..ranking import Ranked, Ranking
from ..trial import Passed
from .brief import USUAL_SUPPLY, Brief
from .joints import stub_diameter, twists_stub
from .sizing import DRAG_PER_DIAMETER, MOUNTING_SIZES, Candidate, with_drag
from .trains import Leniency, Trains

NO_MOTOR = "motor"
_SCREWS_COMPARED = 20


def train_remarks(brief: Brief, passed: Passed, leniency: Leniency) -> Iterator[str]:
    design, part = passed.design, passed.design.motor_part
    if design.motor.supply_voltage and not brief.design.motor.supply_voltage:
        yield tr(
            "A supply of {voltage} is assumed for the stepper driver.",
            voltage=figure(design.motor.supply_voltage, "V"),
        )
    if design.motor.supply_voltage and not (brief.keeps_motor or design.chosen_motor.is_stepper):
        yield tr("This servo motor needs its own drive, and does not use the given supply voltage.")
    envelope = envelope_of(design.chosen_motor)
    if envelope and envelope.basis(passed.motor_rpm or 0.0) == "estimate":
        yield tr("The motor's torque at this speed is an estimate from its winding.")
    if design.made_mount and part and MOUNTING_SIZES & {*part.estimated, *part.unverified}:
        yield tr("The motor's holes are not confirmed by its maker: compare them before you drill.")
    if leniency.drag:
        yield tr("The motor has too little reserve for the drag of bearings and seals.")
    if keys := brief.set_aside(design):
        yield tr("The chosen parts' own data replaces {keys}.", keys=", ".join(keys))
    if not (design.coupling or design.pulleys):
        yield _why_uncoupled(brief)


def _why_uncoupled(brief: Brief) -> str:
    design = brief.design
    if design.screw.rotating == "nut":
        return tr(
            "A rotating nut is driven by a belt, so no coupling or mount is chosen. Name the "
            "pulleys to have their ratio and inertia included."
        )
    if design.motor.ratio != 1 or design.motor.belt_force:
        return tr(
            "The gear or belt is not described, so no coupling or mount is chosen. Name the "
            "pulleys, or the coupling at the gearbox's output."
        )
    return tr(
        "The drive end has no stub, so no coupling or mount is chosen. Use a fixed unit there."
    )


def drag_note(design: Design, leniency: Leniency) -> Iterator[str]:
    if not (design.motor.drag_torque or leniency.drag):
        diameter = design.chosen_nut.nominal_diameter
        yield tr(
            "Each motor also passes with an allowance for the drag of bearings and seals, "
            "{torque} on a screw of {size}. The figures shown do not include it. Give "
            "motor.drag_torque if you know it.",
            torque=figure(DRAG_PER_DIAMETER * diameter, "N·m"),
            size=figure(diameter, "mm"),
        )


def why_not_stepper(trains: Trains, screws: Ranking, first: Ranked) -> Iterator[str]:
    if trains.brief.keeps_motor or first.passed.design.chosen_motor.is_stepper:
        return
    steppers = [each for each in trains.candidates if each.motor.is_stepper]
    screw = screws.outcome(first.index, first.pair)
    if steppers and screw and (reason := _nearest(trains, [(first.index, screw)], steppers)):
        yield tr("No stepper motor suits the first pick's screw.") + " " + reason
        if 0 < (trains.brief.design.motor.supply_voltage or 0) < USUAL_SUPPLY:
            yield tr("A higher motor.supply_voltage gives a stepper motor more torque at speed.")
        given = trains.brief.design
        pulses = 360 / USUAL_STEP_ANGLE * given.motor.microsteps
        feed = feed_per_pulse(first.nut.lead, given.chosen_motor, pulses)
        if feed > (given.checks.resolution or feed):
            yield tr("A stepper motor needs more motor.microsteps to reach this resolution.")


def no_motor(trains: Trains, screws: Ranking) -> Obstacle:
    """For a duty that some screws pass."""
    listed = [(each.index, each.passed) for each in screws.shortlist(_SCREWS_COMPARED)]
    if not trains.candidates:
        cause = tr("The catalogue has no motor of this frame size with a known torque and inertia.")
        remedy = tr("Leave motor.frame out, or add motors in a catalogue of your own.")
    elif trains.brief.keeps_motor:
        cause = tr("Some screws pass, but none with this motor.")
        remedy = tr("You can also leave the motor out to have one chosen.")
    else:
        cause = tr("Some screws pass, but no motor in the catalogue can drive them.")
        remedy = tr(
            "You can also add a gear reduction, list further motors and couplings in a catalogue "
            "of your own, or select the screw alone."
        )
    reason = _nearest(trains, listed, trains.candidates)
    message = " ".join(filter(None, (cause, reason, remedy)))
    return Obstacle(NO_MOTOR, tr("Motor"), len(screws.search.nuts), message)


def _nearest(
    trains: Trains, screws: Sequence[tuple[int, Passed]], candidates: Sequence[Candidate]
) -> str:
    """What stops the motor that comes closest; of several that are strong enough, the cheapest."""
    trials = [
        (max(used, 1.0), handicap, screw, candidate)
        for index, screw in screws
        for used, handicap, candidate in zip(
            *trains.estimates(index, Leniency()), trains.candidates, strict=True
        )
        if candidate in candidates
    ]
    if not trials:
        return ""
    *_, screw, candidate = min(trials, key=lambda trial: trial[:2])
    part, finding = candidate.design.motor_part, _finding(trains, candidate, screw)
    return finding and tr(
        "For example, {motor} does not suit {nut}. {finding}",
        motor=part.name if part else "",
        nut=screw.design.screw.nut,
        finding=finding,
    )


def _finding(trains: Trains, candidate: Candidate, screw: Passed) -> str:
    stub, blocked = stub_diameter(screw.design), strongest_torque(candidate.motor)
    fitting = trains.joints.fitting(candidate, screw.design, accepts_warnings=True)
    joint = next(fitting, None) or next(iter(trains.joints.conceivable(candidate, stub)), None)
    words = {"stub": figure(stub or 0.0, "mm"), "torque": figure(blocked, "N·m")}
    if joint is None:
        return tr(
            "No coupling in the catalogue takes its shaft, a stub of {stub} and {torque}.", **words
        )
    design = joint.between(candidate, screw.design)
    try:
        check_consistent(design)
        dragged = with_drag(design, design.chosen_nut.nominal_diameter)
        report = run_checks(install(dragged))
    except InputError as misfit:
        return str(misfit)
    of_screw = {finding.id for finding in screw.findings if finding.verdict == "warn"}
    for verdict in ("fail", "unknown", "warn"):
        for check in report.checks:
            if check.verdict == verdict and check.id not in of_screw:
                if design.motor.drag_torque or check.id not in ("peak_torque", "rms_torque"):
                    return check.message
                return tr(
                    "With {torque} allowed for bearings and seals: {finding}",
                    torque=figure(dragged.motor.drag_torque, "N·m"),
                    finding=check.message,
                )
    if stub and twists_stub(candidate, stub):
        return tr("If the axis is blocked, its {torque} could twist a stub of {stub}.", **words)
    return ""
