"""What a buyer should know of catalogue parts: source, doubts, errata and dimensions."""

from collections.abc import Iterable

from ...catalog.alternatives import namesake_sentence
from ...catalog.library import load_catalog
from ...catalog.part import Part
from ...catalog.rows import shown_value
from ...i18n import tr
from ...parsing.schema import specs
from ...reports.catalog_listing import holes_statement, missing_columns
from ...reports.html.markup import joined, tag
from ...reports.wording import erratum_sentence
from ..qt import Qt, QtWidgets
from .basic import Fold, column, paragraph


class PartDetails(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._remarks, self._values = paragraph(name="part.remarks"), paragraph(name="part.values")
        for label in (self._remarks, self._values):
            label.setTextFormat(Qt.TextFormat.RichText)
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        column(
            self._remarks, Fold(tr("Catalogue values"), self._values, "fold.values"), parent=self
        )

    def show_parts(self, parts: Iterable[Part | None]) -> None:
        known = list(dict.fromkeys(part for part in parts if part))
        self._remarks.setText(joined(map(_remarks, known)))
        self._values.setText(joined(map(_values, known)))


def _remarks(part: Part) -> str:
    lines = [tr("Source: {source}", source=part.source)] if part.source else []
    lines += [part.note] if part.note else []
    lines += filter(None, [holes_statement(part), namesake_sentence(part, load_catalog())])
    if part.estimated:
        lines.append(tr("Estimated: {columns}.", columns=", ".join(part.estimated)))
    if part.unverified:
        lines.append(tr("Not verified by a maker: {columns}.", columns=", ".join(part.unverified)))
    if missing := missing_columns(part):
        lines.append(tr("Not given: {columns}.", columns=", ".join(missing)))
    lines += map(erratum_sentence, part.errata)
    heading = tag("div", tag("b", part.name), style="margin-top: 9px")
    return joined([heading, *(tag("div", line, style="margin-top: 3px") for line in lines)])


def _values(part: Part) -> str:
    names = ["mass", *(name for name in specs(type(part)) if name not in specs(Part))]
    given = [name for name in names if getattr(part, name) not in (None, "", ())]
    values = [*((name, shown_value(part, name)) for name in given), *part.extra]
    rows = [tag("tr", tag("td", f"{name}\xa0\xa0"), tag("td", value)) for name, value in values]
    return joined([tag("div", tag("b", part.name)), tag("table", *rows)])
