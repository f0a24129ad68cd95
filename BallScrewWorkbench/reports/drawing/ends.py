"""The dimensions of an enlarged shaft end: diameters above it, and lengths below."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...catalog.support import Support
from ...design.layout.shaft_end import ShaftEnd, Step, chamfer_for
from ...design.layout.stations import EndPlan
from ...i18n import localised, tr
from . import symbols
from .marks import Mark, Point, Text, line, number
from .symbols import FRAME_HEIGHT, ROW_PITCH, Length, Tolerance
from .tolerances import (
    JOURNAL_FIT,
    RECOMMENDED,
    STUB_FIT,
    THREAD_FIT,
    EndTolerances,
    groove_tolerances,
)
from .views import View, neck_diameter, scale_text

_CAPTION_Y = 218.0


@dataclass(frozen=True)
class _Callout:
    distance: float
    diameter: float
    text: str
    tolerance: Tolerance | None = None
    is_diameter: bool = True  # else its leader only points at the surface


@dataclass(frozen=True, kw_only=True)
class EndDetail:
    title: str
    end: EndPlan
    view: View
    shaft_diameter: float
    tolerances: EndTolerances
    journal_fit: str
    stub_fit: str

    def marks(self) -> Iterator[Mark]:
        yield self.view.centre_line()
        yield self._caption()
        if self.end.mount is None:
            size = chamfer_for(self.shaft_diameter)
            depth = abs(self.end.tip - self.end.shoulder)
            yield from self._callouts([self._chamfer(depth, self.shaft_diameter, size)])
            return
        mount = self.end.mount
        unit, machining = mount.unit, mount.machining
        yield from self._crosses(machining)
        yield from self._callouts(list(self._diameters(unit, machining)))
        yield from symbols.length_rows(list(self._lengths(unit, machining)), self._first_row())
        if self.tolerances.journal_datum:
            journal = machining.journal
            foot = self._at(self._place_on(journal, machining), -journal.diameter / 2)
            yield from symbols.datum(foot, -1, self.tolerances.journal_datum)

    @property
    def _neck(self) -> float:
        return neck_diameter(self.end, self.shaft_diameter)

    def _at(self, distance: float, height: float) -> Point:
        return self.view.at(self.end.station(distance), height)

    def _caption(self) -> Text:
        words = [self.title]
        if mount := self.end.mount:
            words.append(tr("for {unit}", unit=mount.unit.name))
            if mount.machining.form:
                words.append(tr("form {form}", form=mount.machining.form))
        text = f"{', '.join(words)} ({scale_text(self.view.scale)})"
        x = self.view.origin[0] + self.end.outward * 30
        return Text(text, x, _CAPTION_Y, "start" if self.end.outward < 0 else "end", 4.0)

    def _first_row(self) -> float:
        """Below the neck, and below the datum's letter."""
        journal = self.end.mount.machining.journal.diameter if self.end.mount else 0.0
        return min(self._at(0, -self._neck / 2)[1] - 8, self._at(0, -journal / 2)[1] - 16)

    def _crosses(self, machining: ShaftEnd) -> Iterator[Mark]:
        if flats := machining.wrench_flats:
            half = math.sqrt(self._neck**2 - flats.size**2) / 2
            yield from self._cross(flats.start, flats.end, -half, half)
        if flats := machining.stub_flats:
            radius = machining.steps[-1].diameter / 2
            height = flats.size - radius
            half = math.sqrt(radius**2 - height**2)
            yield from self._cross(flats.start, flats.end, -half, min(half, height))

    def _cross(self, start: float, end: float, low: float, high: float) -> Iterator[Mark]:
        (left, bottom), (right, top) = self._at(start, low), self._at(end, high)
        return symbols.diagonals(left, right, bottom, top)

    @staticmethod
    def _place_on(step: Step, machining: ShaftEnd) -> float:
        """Where a step's diameter is shown: on its round part."""
        cuts = (machining.groove, machining.keyway, machining.stub_flats)
        starts = [cut.start for cut in cuts if cut and step.start < cut.start < step.end]
        return (step.start + min(starts, default=step.end)) / 2

    def _chamfer(self, tip: float, diameter: float, size: float) -> _Callout:
        text = f"{number(size)}×45°{RECOMMENDED}"
        return _Callout(tip - size / 2, diameter - size, text, is_diameter=False)

    def _diameters(self, unit: Support, machining: ShaftEnd) -> Iterator[_Callout]:
        tip = machining.steps[-1].diameter
        if flats := machining.stub_flats:
            tip = 2 * flats.size - tip + machining.chamfer  # the upper edge is a flat's
        yield self._chamfer(machining.length, tip, machining.chamfer)
        for step in machining.steps:
            size, tolerance = f"Ø{number(step.diameter)}", None
            if step.feature == "journal":
                text = f"{size} {self.journal_fit or step.callout or JOURNAL_FIT}"
                tolerance = self.tolerances.journal
            elif step.feature == "stub":
                text, tolerance = f"{size} {self.stub_fit or STUB_FIT}", self.tolerances.stub
            elif step.callout:
                text = localised(f"{step.callout.replace('x', '×')}-{THREAD_FIT}")
            else:
                text = tr("{diameter}, thread to suit the lock nut", diameter=size)
            yield _Callout(self._place_on(step, machining), step.diameter, text, tolerance)
        if groove := machining.groove:
            text = f"Ø{number(groove.diameter)} {groove_tolerances(unit)[0]}"
            yield _Callout((groove.start + groove.end) / 2, groove.diameter, text)
        if collar := machining.collar_diameter:
            yield _Callout(-0.5, collar, f"Ø{number(collar)}{RECOMMENDED}")

    def _callouts(self, callouts: list[_Callout]) -> Iterator[Mark]:
        """Each runs outward, above those nearer the tip, so that no leader crosses one."""
        side, y = self.end.outward, -math.inf
        steps = self.end.mount.machining.steps if self.end.mount else ()
        shoulder = _Callout(0.0, self._neck, "", self.tolerances.shoulder)
        for each in sorted([*callouts, shoulder], key=lambda each: -each.distance):
            x, surface = self._at(each.distance, each.diameter / 2)
            covered = [step.diameter for step in steps if step.end > each.distance]
            clear = self._at(0, max([each.diameter, *covered]) / 2)[1] + 4
            if each is shoulder:
                if each.tolerance:
                    y = max(y + ROW_PITCH + 2, clear + 1)
                    yield from self._shoulder((x, surface), y, each.tolerance)
                continue
            y = max(y + ROW_PITCH, clear) + (FRAME_HEIGHT if each.tolerance else 0.0)
            yield line((x, surface), (x, y))
            if each.is_diameter:
                yield from symbols.measured(
                    self._at(each.distance, -each.diameter / 2), (x, surface)
                )
            else:
                yield symbols.arrow((x, surface), (x, y))
            yield from symbols.callout((x, y), side, each.text, each.tolerance)

    def _shoulder(self, corner: Point, y: float, tolerance: Tolerance) -> Iterator[Mark]:
        tip, tail = (corner[0], y), (corner[0] + 7 * self.end.outward, y)
        yield from (line(corner, (corner[0], y + 2)), line(tip, tail), symbols.arrow(tip, tail))
        yield from symbols.frame(tail, self.end.outward, tolerance)

    def _lengths(self, unit: Support, machining: ShaftEnd) -> Iterator[Length]:
        def edge(distance: float) -> Point:
            touching = [s.diameter for s in machining.steps if s.start <= distance <= s.end]
            return self._at(distance, -(max(touching) if distance > 0 else self._neck) / 2)

        def between(start: float, end: float, suffix: str = "") -> Length:
            return Length(edge(start), edge(end), number(end - start) + suffix)

        def doubt(column: str) -> str:
            is_printed = getattr(unit, column) and column not in unit.estimated
            return "" if is_printed else RECOMMENDED

        tip = machining.steps[-1]
        yield between(0.0, tip.start if tip.feature == "stub" else tip.end, doubt("end_length"))
        for step in machining.steps[1:]:
            yield between(step.start, step.end, doubt(f"{step.feature}_length"))
        if groove := machining.groove:
            _, width, place = groove_tolerances(unit)
            yield between(groove.start, groove.end, f" {width}")
            yield between(0.0, groove.end, f" {place}")
        if flats := machining.wrench_flats:
            yield from (between(flats.start, flats.end), between(flats.end, 0.0))
        if (flats := machining.stub_flats) and flats.start > tip.start:
            yield between(flats.start, flats.end)
        if keyway := machining.keyway:
            start, end = self._at(keyway.start, 0), self._at(keyway.end, 0)
            yield Length(start, end, number(keyway.end - keyway.start))
            yield Length(end, edge(tip.end), number(tip.end - keyway.end) + RECOMMENDED)
