"""Which stretches of the shaft are shown, how large and where. The eye looks down on +Y."""

from dataclasses import dataclass, replace

from ...design.design import Design
from ...design.layout.stations import EndPlan, Stations
from ...solids.recipe import Cut, Extrude, Recipe
from ...solids.shaft import shaft_recipe
from .marks import SHEET_WIDTH, Line, Point, line

VIEW_NAMES = ("OverallDriveEnd", "OverallFarEnd", "DriveEndDetail", "FarEndDetail")
SCALES = (10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001)

_OVERALL_AXIS, _OVERALL_HEIGHT, _OVERALL_HALF, _BREAK_GAP = 259.0, 20.0, 170.0, 3.0
_DETAIL_AXIS, _DETAIL_HEIGHT, _DETAILS_WIDTH = 148.0, 60.0, 305.0
_DETAIL_MARGIN = 47.0  # from the sheet's edge to a tip: callouts stand out beyond it
_DETAIL_THREAD = 12.0  # on paper


@dataclass(frozen=True)
class View:
    """The shaft from one tip to where it is broken off."""

    tip: float
    cut: float
    other_tip: float
    scale: float
    origin: Point  # where the tip's centre is on the sheet

    def at(self, station: float, height: float = 0.0) -> Point:
        x, y = self.origin
        return x + (station - self.tip) * self.scale, y + height * self.scale

    @property
    def centre(self) -> Point:
        return self.at((self.tip + self.cut) / 2)

    @property
    def inward(self) -> float:
        return 1.0 if self.cut > self.tip else -1.0

    def tooth(self, radius: float) -> float:
        """How far the break's zigzag swings to either side."""
        return min(radius / 4, 1.2 / self.scale)

    def centre_line(self) -> Line:
        (tip, y), (cut, _) = self.at(self.tip), self.at(self.cut)
        return line((tip - 3 * self.inward, y), (cut + self.inward, y), style="centre")


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def neck_diameter(end: EndPlan, shaft_diameter: float) -> float:
    return (end.mount.machining.collar_diameter if end.mount else None) or shaft_diameter


def choose_views(planned: Stations, diameter: float) -> dict[str, View]:
    ends = (planned.drive, planned.far)
    thickest = max(neck_diameter(end, diameter) for end in ends)
    machined = [abs(end.tip - end.groove_end) for end in ends]
    tips = planned.drive.tip + planned.far.tip
    middle = sum(end.groove_end for end in ends) / 2
    detail = next(
        scale
        for scale in SCALES
        if scale * thickest <= _DETAIL_HEIGHT
        and scale * sum(machined) + 2 * _DETAIL_THREAD <= _DETAILS_WIDTH
    )
    room = min(_OVERALL_HEIGHT / thickest, _OVERALL_HALF / (max(machined) + 3 * diameter))
    overall = next((scale for scale in SCALES if scale <= room and scale < detail), SCALES[-1])

    shown = [min(abs(end.tip - middle), _OVERALL_HALF / overall) for end in ends]
    left = (SHEET_WIDTH - sum(shown) * overall - _BREAK_GAP) / 2
    halves = [
        View(end.tip, end.tip - end.outward * length, tips - end.tip, overall, (x, _OVERALL_AXIS))
        for end, length, x in zip(ends, shown, (left, SHEET_WIDTH - left), strict=True)
    ]
    spare = (_DETAILS_WIDTH - detail * sum(machined)) / 2
    thread = min(spare, 3 * _DETAIL_THREAD) / detail
    details = [
        View(
            end.tip,
            end.groove_end - end.outward * min(thread, abs(end.groove_end - middle)),
            tips - end.tip,
            detail,
            (x, _DETAIL_AXIS),
        )
        for end, x in zip(ends, (_DETAIL_MARGIN, SHEET_WIDTH - _DETAIL_MARGIN), strict=True)
    ]
    return dict(zip(VIEW_NAMES, (*halves, *details), strict=True))


def plain_shaft(design: Design) -> Recipe:
    """Threads are drawn by convention, whatever the model shows."""
    return shaft_recipe(replace(design, screw=replace(design.screw, thread="plain")))


def view_recipe(design: Design, view: View) -> Recipe:
    """The piece of the shaft that a view shows. Its zigzag break reaches just to `view.cut`."""
    shaft, radius = plain_shaft(design), design.chosen_nut.shaft_diameter / 2
    tooth = view.tooth(radius)
    straight, beyond = view.cut - view.inward * tooth, view.other_tip + view.inward
    reach = 10 * radius + 100  # past any collar
    outline = (
        (straight, -reach), (straight, -2 * tooth), (straight - view.inward * tooth, -tooth),
        (view.cut, tooth), (straight, 2 * tooth), (straight, reach), (beyond, reach),
        (beyond, -reach),
    )  # fmt: skip
    (body,) = shaft.bodies
    piece = Cut(body.solid, (Extrude(outline, -reach, reach, "y"),))
    return Recipe(shaft.name, (replace(body, solid=piece),))
