"""A motor plate or angle bracket, in the motor's frame."""

from ..design.bolts import clearance_hole, head_diameter, thread_diameter
from ..design.layout.train.mount import spacer_diameter
from ..design.train_plan import Foot, MountPlan
from ..i18n import tr
from .draft import Draft
from .materials import ALUMINIUM
from .recipe import Arc, Body, Cut, Extrude, Fuse, Hole, Point, Recipe, Solid
from .shapes import REACH, axial_hole, box


def _slot(diameter: float, centre: Point, travel: Point, depth: float) -> Solid:
    """Through the plate. Without travel, it is a round hole."""
    (x, y), (dx, dy), radius = centre, travel, diameter / 2
    if not (dx or dy):
        return axial_hole(diameter, centre, -REACH, depth)
    u, v = (radius, 0.0) if dx else (0.0, radius)  # along the slot
    outline = (
        (x + dx + v, y + dy - u), Arc((x + dx + u, y + dy + v), (x + dx - v, y + dy + u)),
        (x - dx - v, y - dy + u), Arc((x - dx - u, y - dy - v), (x - dx + v, y - dy - u)),
    )  # fmt: skip
    return Extrude(outline, -REACH, depth)


def _add_foot(draft: Draft, plan: MountPlan, foot: Foot) -> None:
    thickness, top = plan.thickness, foot.base + plan.thickness
    draft.blank = Fuse((draft.blank, box(plan.x, (foot.base, top), (0.0, foot.end))))
    channels = [(foot.relief, (0.0, 0.0))]
    if not plan.is_tapped:
        channels += [(head_diameter(plan.motor_thread) + 1, hole) for hole in plan.motor_holes]
    for diameter, (x, y) in channels:
        # Square, so that it can be milled from above and leaves no feather edge.
        floor = y - diameter / 2
        if floor < top and y + diameter / 2 > foot.base:
            floor = floor if floor >= foot.base + 2 else foot.base - REACH
            across = (x - diameter / 2, x + diameter / 2)
            draft.cuts.append(box(across, (floor, top + REACH), (thickness, foot.end + REACH)))
    for x, _ in plan.frame_holes:
        for z in foot.rows:
            diameter = clearance_hole(plan.frame_thread)
            draft.drill("base", (x, foot.base, z), (0, -1, 0), diameter, thickness)


def _add_frame_holes(draft: Draft, plan: MountPlan) -> list[Body]:
    """Gives the spacers, if there are any."""
    diameter, wall = clearance_hole(plan.frame_thread), plan.thickness + plan.standoff
    spacers = []
    for number, centre in enumerate(plan.frame_holes, 1):
        bore = axial_hole(diameter, centre, -REACH, wall + REACH)
        draft.cuts.append(bore)
        draft.holes.append(Hole((*centre, wall), (0, 0, 1), diameter, plan.frame_thread, "face"))
        if plan.standoff:
            bar = axial_hole(spacer_diameter(plan.frame_thread), centre, plan.thickness, wall)
            spacers.append(Body(f"Spacer {number}", Cut(bar, (bore,)), *ALUMINIUM))
    return spacers


def mount_recipe(name: str, plan: MountPlan) -> Recipe:
    draft = Draft(box(plan.x, plan.y, (0.0, plan.thickness)))
    depth = plan.thickness if plan.foot else plan.thickness + REACH
    draft.cuts.append(_slot(plan.pilot, (0.0, 0.0), plan.slot, depth))
    thread = plan.motor_thread
    diameter = (thread_diameter(thread) or 0.0) if plan.is_tapped else clearance_hole(thread)
    draft.cuts += [_slot(diameter, centre, plan.slot, depth) for centre in plan.motor_holes]
    spacers = []
    if plan.foot:
        _add_foot(draft, plan, plan.foot)
    else:
        spacers = _add_frame_holes(draft, plan)
    notes = [how_it_is_held(plan)]
    if plan.is_tapped:
        notes.append(
            tr("The motor's holes are tapped {thread}, and drawn at that size.", thread=thread)
        )
    body = Body("Bracket" if plan.foot else "Plate", draft.solid, *ALUMINIUM)
    return Recipe(name, (body, *spacers), holes=tuple(draft.holes), notes=tuple(notes))


def how_it_is_held(plan: MountPlan) -> str:
    if plan.foot:
        return tr("The bracket's foot is bolted to the bed, beside the support unit.")
    if plan.standoff:
        return tr("The plate stands on four spacers, on the wall that holds the support unit.")
    if len(plan.frame_holes) == 2:
        return tr("The plate is bolted to the end face of the bed, which must reach up to it.")
    return tr("Your frame must hold the plate at its four outer holes.")
