"""Suggest: runs the selection for the panel's duty, applies the best pick and lists the others."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from ...catalog.filters import TRADE
from ...catalog.library import Catalog
from ...catalog.nut import NUT_KINDS
from ...design.design import Design
from ...design.part_kinds import OPTIONAL_ROLES
from ...document.assembly.attaching import is_cut_to_fit, stands_on_face
from ...document.feature import type_of
from ...document.preferences import PREFERRED_MAKER, parameters
from ...document.storage.settings import LENGTHS, OVERALL, give_lengths, given_lengths
from ...errors import InputError
from ...i18n import tr
from ...reports.selection import variants_sentence
from ...selection.selector import Pick, Selection, select
from ..panel_wording import with_labels
from ..progress import in_background
from ..qt import QtWidgets
from ..widgets.basic import (
    FORM_SHARES,
    Choice,
    Fold,
    column,
    form,
    paragraph,
    themed_icon,
)
from ..widgets.fields import choice_text
from ..widgets.narrow import SideBySide
from ..widgets.result_views import ends_text
from .editing import Edit
from .parts_page import DRIVE_END, FAR_END, NUT, PartsPage, write_nut
from .pick_table import PickTable
from .suggested_train import SuggestedTrain

# A selection sets these aside, as they describe one nut.
_OF_THE_NUT = ("screw.ball_diameter", "screw.starts", "screw.hole_count", "screw.hole_angle")


class Suggestions:
    def __init__(
        self, edit: Edit, catalog: Catalog, parts: PartsPage, reveal: Callable[[], None]
    ) -> None:
        self._edit, self._catalog, self._parts, self._reveal = edit, catalog, parts, reveal
        self._picks: tuple[Pick, ...] = ()
        self._asked: Design | None = None
        self._entered: Design | None = None  # for which the picks were found
        self._stock_length: float | None = None  # that the last pick has set
        button = QtWidgets.QPushButton(themed_icon("suggest"), tr("Suggest"), objectName="suggest")
        button.setToolTip(tr("Checks every nut, and selects the smallest usual one that passes."))
        button.setAutoDefault(True)  # so that Enter presses it, and not OK
        button.clicked.connect(self._suggest)
        makers = catalog.makers("nut")
        self._maker = self._filter("maker", tr("Any maker"), {maker: maker for maker in makers})
        self.button = button
        self._train = SuggestedTrain(edit)
        self._train.box.clicked.connect(self._suggest_again)
        self.controls = column(SideBySide((button, self._maker), FORM_SHARES), self._train.row)
        self.controls.setEnabled(not any(map(edit.has_expression, (NUT, DRIVE_END, FAR_END))))

        self._kind = self._filter(
            "kind", tr("Any"), {kind: choice_text(kind) for kind in NUT_KINDS}
        )
        self._lead = self._filter("lead", tr("Any"), {})
        self._diameter = self._filter("diameter", tr("Any"), {})
        self._din_flange, self._keep_supports = self._flag("din"), self._flag("supports")
        filters = form(
            (tr("Kind"), self._kind),
            (tr("Lead"), self._lead),
            (tr("Minimum diameter"), self._diameter),
            (tr("DIN flange only"), self._din_flange),
            (tr("Keep the supports"), self._keep_supports),
        )
        self._table = PickTable(catalog, self._apply_selected)
        self._note = paragraph(name="suggest.note")
        self._why = paragraph(name="suggest.why")
        more = Fold(tr("Filter the suggestions"), column(filters, self._why), "fold.filters")
        self.picks = column(self._table.view, self._table.show_all, self._note, more)
        self.picks.hide()
        edit.listeners.append(self._follow_input)

    def _filter(self, name: str, anything: str, entries: dict[str, str]) -> Any:
        choice = Choice(objectName=f"suggest.{name}")
        choice.offer({"": anything} | entries, "")
        choice.activated.connect(self._suggest_again)
        return choice

    def _flag(self, name: str) -> Any:
        box = QtWidgets.QCheckBox(objectName=f"suggest.{name}")
        box.clicked.connect(self._suggest_again)
        return box

    def _suggest_again(self, *_: Any) -> None:
        if not self.picks.isHidden():
            self._suggest()

    def _suggest(self, *_: Any) -> None:
        if self._edit.is_waiting:
            self._edit.refresh()
        design = self._edit.design
        if self._edit.error or design is None:
            return
        self._entered = entered = self._as_entered(design)
        with_train = self._train.is_wanted(entered)
        search = partial(
            select,
            _open_question(entered, self._keep_supports.isChecked()),
            self._on_offer(),
            maker=self._maker.currentData(),
            kind=self._kind.currentData(),
            lead=self._lead.currentData(),
            min_diameter=self._diameter.currentData(),
            din_flange=self._din_flange.isChecked(),
            prefer=self._preferred(),
            walls=type_of(self._edit.obj) == "Drive" and is_cut_to_fit(self._edit.obj),
            drive_train=with_train,
        )
        self._asked = self._duty_of(design)
        try:
            found: Selection = in_background(tr("Trying every nut…"), search)
        except InputError as error:
            self._show((), str(error))
        else:
            reasons = [f"• {obstacle.message}" for obstacle in found.obstacles]
            self._show(found.picks, "\n".join([tr("No nut passes."), *reasons]))
            self._why.setText(with_labels("\n".join(found.notes)))
        self._offer_sizes()
        self.picks.show()
        self._reveal()
        if self._picks:
            self._table.view.selectRow(0)

    def _offer_sizes(self) -> None:
        """They wait for the first search, which reads every nut anyway."""
        for choice, size in ((self._lead, "lead"), (self._diameter, "nominal_diameter")):
            if choice.count() == 1:
                sizes = _sizes(getattr(nut, size) for nut in self._catalog.nuts)
                choice.offer({"": tr("Any")} | sizes, "")

    def _preferred(self) -> str:
        """A preferred maker's catalogue may have been removed since."""
        stored = str(parameters().GetString(PREFERRED_MAKER, ""))
        return stored if stored in (TRADE, *self._catalog.makers("nut")) else ""

    def _as_entered(self, design: Design) -> Design:
        """Without the drive train, and the length of a finished screw, that were only picked."""
        design = self._train.as_entered(design)
        if self._stock_length and design.screw.overall_length == self._stock_length:
            return replace(design, screw=replace(design.screw, overall_length=None))
        return design

    def _duty_of(self, design: Design) -> Design:
        """What the picks depend on."""
        design = _open_question(self._as_entered(design), keep_supports=False)
        screw = replace(design.screw, nut="", kind="", position=0.0, thread="plain")
        return replace(design, name="", nut=None, screw=screw)

    def _on_offer(self) -> Catalog:
        """Only block units can stand on a face."""
        obj, catalog = self._edit.obj, self._catalog
        if type_of(obj) != "Drive" or not stands_on_face(obj):
            return catalog
        blocks = (unit for unit in catalog.supports if unit.axis_height)
        train = (*catalog.of_category("motor"), *catalog.of_category("coupling"))
        return Catalog([*catalog.nuts, *blocks, *train])

    def _show(self, picks: tuple[Pick, ...], otherwise: str) -> None:
        self._picks = ()
        self._table.show(picks)
        self._picks = picks
        self._why.clear()
        self._say("" if picks else otherwise)

    def _say(self, text: str) -> None:
        self._note.setText(with_labels(text))
        self._note.setVisible(bool(text))

    def _apply_selected(self, *_: Any) -> None:
        if self._table.selected is None or not (self._picks and self._entered):
            return
        pick = self._picks[self._table.selected]
        edit, design = self._edit, pick.design
        said = (self._train.why_not(self._entered), *pick.remarks, variants_sentence(pick))
        self._say(" ".join(filter(None, said)))
        self._train.write(design, self._entered)
        write_nut(edit, self._catalog, design.chosen_nut)
        edit.write(DRIVE_END, design.supports.drive_end)
        edit.write(FAR_END, design.supports.far_end)
        for key in _OF_THE_NUT:
            edit.write(key, None)
        edit.write("screw.hole_angles", "")
        # A thread length was for the former nut, so its stroke takes its place.
        given = given_lengths(edit.obj)
        give_lengths(edit.obj, (name.replace("ThreadLength", "Stroke") for name in given))
        self._set_stock_length(design.screw.overall_length)
        self._parts.refit(design.chosen_nut)
        self._asked = None
        edit.refresh()
        self._asked = self._duty_of(edit.design) if edit.design else None

    def _set_stock_length(self, length: float | None) -> None:
        """A finished screw brings its length, and the next pick takes it away again."""
        obj = self._edit.obj
        given = given_lengths(obj)
        if OVERALL in given and self._edit.read(LENGTHS[OVERALL]) != self._stock_length:
            return  # the user's own
        self._stock_length = length
        travel = [name for name in given if name != OVERALL]
        if length:
            self._edit.write(LENGTHS[OVERALL], length)
        give_lengths(obj, [OVERALL, *travel] if length else travel)

    def _follow_input(self) -> None:
        design = self._edit.design
        if self._asked is None or design is None:
            return
        if self._duty_of(design) != self._asked:
            self._asked = None
            self._show((), tr("The input has changed. Press Suggest again for new suggestions."))
        elif self._table.selected is not None and self._picks:
            picked = self._picks[self._table.selected].design
            if (picked.nut, ends_text(picked)) != (design.nut, ends_text(design)):
                self._table.view.clearSelection()
                self._say("")


def _open_question(design: Design, keep_supports: bool) -> Design:
    """Without the housing and the support units, which would hold the nut to its size.

    A bought motor bracket stays, as it was chosen for the motor's mount.
    """
    for role in (each for each in OPTIONAL_ROLES if each.kind.moves_with_nut):
        design = role.given(design, None)
    if keep_supports:
        return design
    bracket = design.motor_bracket
    supports = replace(
        design.supports,
        drive_end="" if design.drive_unit and not bracket else design.supports.drive_end,
        far_end="" if design.far_unit else design.supports.far_end,
    )
    return replace(design, supports=supports, drive_unit=bracket, far_unit=None)


def _sizes(sizes: Any) -> dict[str, str]:
    return {f"{size:g}": f"{size:g} mm" for size in sorted(set(sizes))}
