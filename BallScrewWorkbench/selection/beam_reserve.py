"""Spares the beam model a shaft that is much like one that has passed with a wide reserve.

From a solved shaft of the same diameter on the same supports, each utilisation is scaled up by
the steepest power of length and root diameter that beam theory allows, and by a margin. If even
that passes, the check passes.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..checks.context import CheckContext
from ..checks.mechanics.load_path import free_span
from ..checks.mechanics.ratings import solid_share
from ..checks.rules.sag import GROSS_SAG

_MARGIN = 1.25  # for the shaft's mass and its ends, which differ a little between nuts
# The powers of the length and of the root diameter. Buckling under its own weight goes with L³.
_POWERS = {"critical_speed": (2, 2), "buckling": (3, 4), "sag": (4, 4)}
# Further compression would lower the critical speed and raise the sag faster than these powers.
_MOST_BUCKLING = 0.4


@dataclass(frozen=True)
class _Solved:
    span: float
    root: float
    rpm: float
    utilisation: float  # as the report has it
    tilted: float  # if the fixed unit tilts, where the warning starts


@dataclass
class BeamReserve:
    _solved: dict[object, dict[str, _Solved]] = field(default_factory=dict)

    def learn(self, context: CheckContext, utilisations: Mapping[str, float | None]) -> None:
        """From a candidate that has passed. `utilisations` holds the checks that were run."""
        if not (key := _key(context)):
            return
        values, span = context.values, free_span(context.installation)
        tilt = {
            "critical_speed": _ratio(values, "permitted_rpm"),
            "buckling": _ratio(values, "permitted_compression"),
            "sag": 1.0,
        }
        for name in utilisations.keys() & _POWERS.keys():
            used = utilisations[name] or 0.0
            tilted = used * tilt[name]
            if name == "sag" and not context.criteria.max_sag:
                tilted = values.get("sag", span) / (GROSS_SAG * span)
            root = context.diameter("root")
            solved = _Solved(span, root, context.max_rpm, used, tilted)
            self._solved.setdefault(key, {})[name] = solved

    def bounds(self, context: CheckContext) -> dict[str, float]:
        """The most that each utilisation can be, for the checks that surely pass."""
        known = self._solved.get(_key(context))
        if not known:
            return {}
        span, root = free_span(context.installation), context.diameter("root")
        found = {}
        for name, solved in known.items():
            by_length, by_root = _POWERS[name]
            scale = max(span / solved.span, solved.span / span) ** by_length
            scale *= _MARGIN * max(solved.root / root, 1) ** by_root
            if name == "critical_speed" and solved.rpm:
                scale *= context.max_rpm / solved.rpm
            if solved.tilted * scale < (_MOST_BUCKLING if name == "buckling" else 1):
                found[name] = solved.utilisation * scale
        return found if "buckling" in found else {}


def _key(context: CheckContext) -> object:
    """None where a cantilever or the forces between two fixed ends would upset the scaling."""
    design, placed, nut = context.design, context.installation, context.nut
    conditions = {placed.drive_end.condition, placed.far_end.condition}
    if conditions != {"fixed", "supported"} or not nut.root_diameter:
        return None
    ends = design.supports.drive_end, design.supports.far_end
    shaft = nut.nominal_diameter, nut.is_trapezoidal, solid_share(nut, 2)
    return (*ends, *shaft) if context.method.beam_model and design.screw.stroke else None


def _ratio(values: Mapping[str, float], name: str) -> float:
    pinned = values.get(f"{name}_pinned")
    return 1.0 if pinned is None else values[name] / max(pinned, 1e-9)
