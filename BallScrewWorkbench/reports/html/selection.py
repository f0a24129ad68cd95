"""A selection as one self-contained page."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...i18n import tr
from .. import selection as wording
from .markup import Markup, bullets, page, table, tag
from .style import STYLE

if TYPE_CHECKING:
    from ...selection.selector import Selection

_STYLE = """
table.picks td, table.picks th { white-space: nowrap; font-size: 85%; }
table.picks td:nth-child(5), table.picks td:nth-child(8) { white-space: normal; }
table.picks :is(td, th):is(:nth-child(6), :nth-child(7), :nth-child(9)) { text-align: right; }
table.trains td, table.trains th { font-size: 85%; }
"""


def render_selection_html(selection: "Selection", name: str) -> str:
    title = tr("Suggestions for {name}", name=name)
    return page(title, STYLE + _STYLE, tag("body", tag("h1", title), *_body(selection)))


def _body(selection: "Selection") -> Iterator[Markup]:
    if not selection.picks:
        yield tag("p", tr("No nut passes. Nuts tried: {count}.", count=selection.tried))
        yield tag("h2", tr("Reasons for rejection"))
        yield bullets(obstacle.message for obstacle in selection.obstacles)
        return
    yield tag("p", wording.heading(selection))
    yield table(wording.head(), wording.rows(selection), "picks")
    if selection.drive_train:
        yield tag("h2", tr("Motor and coupling"))
        yield table(wording.train_head(), wording.train_rows(selection), "trains")
    if notes := wording.notes(selection):
        yield tag("h2", tr("Notes"))
        yield bullets(notes)
    yield tag("p", wording.more_sentence(selection))
