"""What has to be bought: one item for each order code, with its quantity and mass."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from ...catalog.support import Support
from ...catalog.trapezoidal import pitch_words
from ...checks.mechanics.shaft_mass import shaft_mass
from ...design.design import Design
from ...design.layout.installing import install
from ...design.layout.nut_extent import has_flange
from ...design.ordering import order_code
from ...design.part_kinds import Role, for_every_kind, roles_of
from ...design.pose import DRIVE_SUPPORT, FAR_SUPPORT, NUT
from ...design.preload import preload_range
from ...design.screw import Supports
from ...i18n import localised, tr, translatable
from ...solids.flange_holes import drilled_holes
from ...solids.housing import housing_recipe
from ...solids.nut import nut_recipe
from ...solids.support import support_recipe
from ..wording import amount
from .item import Item as Item
from .item import joined, row_item
from .train_items import TRAIN_ITEMS, bracket_bolts

ORDER = (
    "screw",
    "nut",
    "support",
    "lock_nut",
    "housing",
    "motor",
    "coupling",
    "pulley",
    "belt",
    "mount",
    "fastener",
)
_THREADS = {
    "ground": translatable("Ground ball screw {size}"),
    "rolled": translatable("Rolled ball screw {size}"),
    "peeled": translatable("Peeled ball screw {size}"),
    "trapezoidal": translatable("Trapezoidal screw Tr {size}"),
    "": translatable("Ball screw {size}"),
}
_STUBS = {"keyway": translatable("stub with keyway"), "flats": translatable("stub with flats")}


def parts_list(*designs: Design) -> list[Item]:
    """The items of each design, for all the screws that share its load."""
    items: list[Item] = []
    for design in designs:
        # The nut comes with its shaft.
        roles = (role for role in roles_of(design) if role.name != NUT)
        bought = [item for role in roles for item in items_in_role(design, role)]
        items += (
            replace(item, quantity=item.quantity * design.motion.screws, used_in=(design.name,))
            for item in bought
        )
    return merged(items)


def items_in_role(design: Design, role: Role) -> list[Item]:
    """For one screw. A support's order code keeps what followed the model in its name."""
    part, *others = ITEMS[role.kind.name](design, role.row(design), role.name)
    supports = design.supports
    suffixes = {DRIVE_SUPPORT: supports.drive_suffix, FAR_SUPPORT: supports.far_suffix}
    if suffix := suffixes.get(role.name):
        part = replace(part, order_code=f"{part.order_code} ({suffix})")
    return [part, *others]


def merged(items: Iterable[Item]) -> list[Item]:
    """Adds up the items that differ in nothing but where they are used."""
    alike: dict[Item, list[Item]] = {}
    for item in items:
        alike.setdefault(replace(item, quantity=1, used_in=()), []).append(item)
    totals = (
        replace(
            item,
            quantity=sum(each.quantity for each in copies),
            used_in=tuple(dict.fromkeys(name for each in copies for name in each.used_in)),
        )
        for item, copies in alike.items()
    )
    return sorted(totals, key=lambda item: ORDER.index(item.category))


def total_mass(items: Iterable[Item]) -> tuple[float, bool]:
    """The sum of the known masses, and whether all are known."""
    masses = [item.total_mass for item in items]
    return round(sum(filter(None, masses)), 6), None not in masses


def screw_kind(design: Design) -> str:
    nut = design.chosen_nut
    size = f"{nut.nominal_diameter:g} × {nut.lead:g}{pitch_words(nut, design.screw.starts)}"
    return tr(_THREADS[nut.kind], size=localised(size))


def screw_item(design: Design) -> Item:
    """Shaft and nut, which makers sell under one code."""
    installation, nut = install(design), nut_item(design)
    shaft = round(shaft_mass(installation), 3)
    words = [
        tr("{screw} with nut", screw=screw_kind(design)),
        tr("{length:g} mm long", length=round(installation.overall_length, 3)),
        tr("thread {length:g} mm", length=round(installation.thread_length, 3)),
    ]
    if design.drive_unit or design.far_unit:
        drive, far = (u.designation if u else "–" for u in (design.drive_unit, design.far_unit))
        words.append(tr("ends for {drive} / {far}", drive=drive, far=far))
    if design.screw.drive_stub in _STUBS:
        words.append(tr(_STUBS[design.screw.drive_stub]))
    if design.screw.flange_toward == "far_end":
        words.append(tr("flange toward the far end"))
    remarks = {
        "catalogue": translatable("Shaft {shaft:g} kg, computed; nut {nut:g} kg, from catalogue."),
        "computed": translatable("Shaft {shaft:g} kg and nut {nut:g} kg, both computed."),
        "unknown": translatable("Shaft {shaft:g} kg, computed; the nut's mass is not known."),
    }
    return Item(
        category="screw",
        description=", ".join(words),
        maker=nut.maker,
        order_code=order_code(design),
        mass=round(shaft + nut.mass, 6) if nut.mass else None,
        mass_basis="computed" if nut.mass else "unknown",
        caution=" ".join(_screw_cautions(design, nut)),
        remark=joined(tr(remarks[nut.mass_basis], shaft=shaft, nut=nut.mass), _on_holes(design)[1]),
    )


def _screw_cautions(design: Design, nut: Item) -> Iterator[str]:
    if nut.caution:
        yield tr("Nut: {caution}", caution=nut.caution)
    least, most = preload_range(design) or (0.0, 0.0)
    if least < most:
        yield tr(
            "The maker prints no preload. Ask for {preload}, which the checks cover.",
            preload=preload_words(least, most),
        )


def preload_words(least: float, most: float) -> str:
    if least == most:
        return amount(most, "N")
    return tr("{least} to {most}", least=amount(least, "N"), most=amount(most, "N"))


def nut_item(design: Design) -> Item:
    """A nut without a shaft."""
    screw = replace(design.screw, overall_length=None, stroke=None, thread_length=None)
    screw = replace(screw, thread="plain", flange_toward="drive_end", drive_stub="plain")
    alone = replace(design, screw=screw, supports=Supports(), drive_unit=None, far_unit=None)
    description = tr("Nut for: {screw}", screw=screw_kind(design))
    item = row_item(design.chosen_nut, description, nut_recipe(alone))
    caution, remark = _on_holes(design)
    return replace(
        item,
        order_code=order_code(alone),
        caution=joined(item.caution, caution),
        remark=joined(item.remark, remark),
    )


def _on_holes(design: Design) -> tuple[str, str]:
    """What the flange holes rest on: as a caution if they need checking, or else as a remark."""
    nut = design.chosen_nut
    if not has_flange(nut):
        return "", ""
    holes = drilled_holes(nut, design.screw)
    statement = holes.statement(nut)
    return ("", statement) if holes.basis in ("printed", "user") else (statement, "")


def _support_items(row: Support) -> Iterator[Item]:
    recipe = support_recipe(row, "A")
    if row.carries_motor:
        yield row_item(row, tr("Motor bracket with fixed bearing"), recipe)
        yield from bracket_bolts(row, recipe)
        return
    if row.body != "bearing":
        yield row_item(
            row, tr("Fixed support unit") if row.is_fixed else tr("Floating support unit"), recipe
        )
        return
    # A bare bearing comes without the lock nut that its recipe shows.
    bearing = replace(recipe, bodies=tuple(b for b in recipe.bodies if b.name != "Lock nut"))
    yield row_item(row, tr("Bearing without housing"), bearing)
    if row.lock_nut:
        lock_nut = replace(recipe, bodies=tuple(b for b in recipe.bodies if b.name == "Lock nut"))
        named = replace(row, designation=row.lock_nut, mass=None)
        named = replace(named, note="", estimated=(), unverified=(), errata=())
        item = row_item(named, tr("Lock nut {thread}", thread=row.lock_thread), lock_nut)
        yield replace(item, category="lock_nut")


# What to buy for one part, from its design, its row and its role. A single support or housing has
# only its row.
ITEMS: dict[str, Callable[[Any, Any, str], Iterable[Item]]] = for_every_kind(
    "parts list",
    {
        "Shaft": lambda design, *_: [screw_item(design)],
        "Nut": lambda design, *_: [nut_item(design)],
        "Support": lambda _, row, __: _support_items(row),
        "Housing": lambda _, row, __: [row_item(row, tr("Nut housing"), housing_recipe(row))],
        **TRAIN_ITEMS,
    },
)
