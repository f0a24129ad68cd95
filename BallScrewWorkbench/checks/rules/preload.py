"""The nut's preload, and the checks that a preload which nobody states leaves open."""

import numpy as np

from ...design.pose import NUT
from ...design.preload import MAX_PRELOAD, NUT_TYPE_PRELOADS
from ...i18n import tr, translatable
from ..context import CheckContext
from ..declaration import Rule, Value, records, rule
from ..finding import at_least, at_most, figure, skipped, stated, warned
from ..formula import equation
from ..mechanics.fatigue import LIFT_OFF
from ..result import Check

_TRIALS = 11


@rule(
    translatable("Preload"),
    part=NUT,
    symbols={"Fp": translatable("preload")},
    independent_of_supports=True,
)
@records(
    Value("preload_force", translatable("Preload"), "N", "loads", 70),
    Value("lift_off_load", translatable("Lift-off load"), "N", "loads", 80),
)
def preload(context: CheckContext) -> Check:
    force = context.preload
    if not force:
        return skipped(tr("The nut has no preload."))
    lift_off = LIFT_OFF * force
    context.record(preload_force=force, lift_off_load=lift_off)
    load, most = context.duty.max_load, MAX_PRELOAD * context.need(context.nut, "dynamic_rating")
    _note_oversize_balls(context, force)
    check = stated(
        "pass",
        tr(
            "The preload of {preload} is effective up to a load of {lift_off}; the maximum axial "
            "load is {load}.",
            preload=figure(force, "N"),
            lift_off=figure(lift_off, "N"),
            load=figure(load, "N"),
        ),
        working=[equation("Flim = 2^1.5 · Fp", lift_off, "N", Fp=force)],
        method="THK, WMH Herion",
    )
    if force > most * (1 + 1e-9):
        return warned(
            check,
            tr(
                "A preload above 10 % of the dynamic load rating heats the nut and shortens its "
                "life."
            ),
            tr("Reduce it to {preload}.", preload=at_most(most, "N")),
        )
    least = context.preload_range[0]
    if LIFT_OFF * least < load <= lift_off:
        return warned(
            check,
            tr(
                "The maker does not state the preload; at {least}, one half of the nut would lose "
                "it at this load.",
                least=figure(least, "N"),
            ),
            _order_at_least(at_least(load / LIFT_OFF, "N")),
        )
    if load > lift_off:
        needed = at_least(load / LIFT_OFF, "N")
        remedy = tr("A preload of {preload} would prevent this.", preload=needed)
        if load / LIFT_OFF > most:
            remedy = tr(
                "Preventing this needs a preload of {preload}, and therefore a nut with a dynamic "
                "load rating of {rating}.",
                preload=needed,
                rating=at_least(load / LIFT_OFF / MAX_PRELOAD, "N"),
            )
        lost = tr(
            "One half of the nut loses its preload at this load, which reduces the stiffness."
        )
        return warned(check, lost, remedy)
    return check


def _note_oversize_balls(context: CheckContext, force: float) -> None:
    """A single nut that is not made with a preload can get one only from larger balls."""
    nut, ordered = context.nut, context.design.screw.preload.upper()
    is_plain = not nut.preload and nut.body != "double" and ordered not in ("", "FZ", "FL")
    if ordered != "FK" and not is_plain:
        return
    context.assume(
        tr(
            "A single nut is preloaded with oversize balls. Their four-point contact has more "
            "sliding friction than the drag torque here includes, and does not suit every duty."
        )
    )
    usual = NUT_TYPE_PRELOADS["FK"] / 100 * context.need(nut, "dynamic_rating")
    if force > usual * (1 + 1e-9):
        context.assume(
            tr(
                "Thomson preloads such a nut (type FK) to 4 % of the dynamic load rating, here "
                "{preload}. For more, it uses a double nut or a shifted lead.",
                preload=figure(usual, "N"),
            )
        )


def _order_at_least(preload: str) -> str:
    return tr(
        "Order a preload of at least {preload}, and set screw.preload to it.", preload=preload
    )


def at_least_preload(tried: Rule, context: CheckContext, passed: Check) -> Check:
    """Warns of a check that passes at the upper end of the preload's range, but not the lower."""
    least, most = context.preload_range
    if least == most:
        return passed
    trials = np.linspace(least, most, _TRIALS).tolist()
    needed = next((f for f in trials if tried.run(context.with_preload(f)).verdict != "fail"), most)
    if needed == least:
        return passed
    return warned(
        passed,
        tr(
            "The maker does not state the preload; at {least}, this check would fail.",
            least=figure(least, "N"),
        ),
        _order_at_least(at_least(needed, "N") if needed < most else figure(most, "N")),
    )
