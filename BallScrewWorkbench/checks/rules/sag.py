"""How far the shaft sags under its own weight."""

from ...design.pose import SHAFT
from ...i18n import tr, translatable
from ..beam import analysis
from ..context import CheckContext
from ..declaration import Value, records, rule
from ..finding import MissingData, compared, figure, stated, unasked, with_limit
from ..mechanics.load_path import free_span, is_fixed_fixed, locked_in_forces
from ..mechanics.ratings import hollow_mass_share, solid_share
from ..result import Check, Step

GROSS_SAG = 1 / 500  # of the span. No catalogue gives a limit, so this one is our own.
_SAG_EQUATION = "(E · I · w″)″ − (N · w′)′ = ρ · A · g · cos θ"  # which the beam model solves


@rule(
    translatable("Sag"),
    part=SHAFT,
    asked_by="checks.max_sag",
    symbols={"A": translatable("cross-sectional area")},
    uses_beam_model=True,
)
@records(Value("sag", translatable("Sag under self-weight"), "mm", "geometry", 70))
def sag(context: CheckContext) -> Check:
    context.need(context.nut, "root_diameter")
    bounds = analysis.sag(context.installation, min(locked_in_forces(context)))
    if bounds is None:
        raise MissingData(tr("The shaft is not supported, or it buckles even without a load."))
    # A pin alone holds no cantilever; between two bearings it is the safe bound.
    overhung = "free" in (
        context.installation.drive_end.condition, context.installation.far_end.condition,
    )  # fmt: skip
    deflection = (bounds.clamped if overhung else bounds.pinned).deflection
    deflection *= max(hollow_mass_share(context.nut) / solid_share(context.nut, 4), 1)
    context.record(sag=deflection)
    message = tr("The shaft sags by up to {sag}.", sag=figure(deflection, "mm"))
    allowed, span = context.criteria.max_sag, free_span(context.installation)
    if overhung:
        remedy = tr("Support the free end, or use a larger screw diameter or a shorter screw.")
    elif is_fixed_fixed(context.installation):
        remedy = tr("Use a larger screw diameter, shorten the span, or pre-tension the shaft.")
    else:
        remedy = tr("Use a larger screw diameter, or shorten the span.")
    if allowed is None and deflection <= GROSS_SAG * span:
        return unasked(message)
    if allowed is None:
        gross = tr(
            "This is more than 1/{ratio} of the span, and loads the nut radially.",
            ratio=round(1 / GROSS_SAG),
        )
        accept = tr("If intermediate supports carry the shaft, set checks.max_sag to accept it.")
        return stated("warn", f"{message} {gross}", f"{remedy} {accept}", method=tr("Beam model"))
    return compared(
        deflection, allowed, "mm", with_limit(message, allowed, "mm"), remedy,
        working=[Step(_SAG_EQUATION, f"w = {figure(deflection, 'mm')}")],
        method=tr("Beam model"),
    )  # fmt: skip
