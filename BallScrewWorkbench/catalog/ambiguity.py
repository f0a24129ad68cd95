"""What to say of a name that fits several parts: how they differ, and what to write."""

from ..errors import InputError
from ..i18n import localised, tr
from ..parsing.did_you_mean import quoted
from .column_words import in_words
from .entry import Entry
from .names import name_key
from .order import Order, in_short

_MOST_LISTED = 12
_MOST_COLUMNS = 3
_MISSING = "–"
# What can be measured on a part in the hand comes first.
_TELLING_COLUMNS = {
    "kind": "", "body_diameter": "mm", "bolt_circle": "mm", "length": "mm", "flange_diameter": "mm",
    "flange_thickness": "mm", "bore": "mm", "end_length": "mm", "material": "",
    "dynamic_rating": "N", "static_rating": "N", "permitted_load": "N", "stiffness": "N/µm",
    "root_diameter": "mm", "mass": "kg",
}  # fmt: skip


def with_kinds(entries: list[Entry]) -> str:
    return _shortened([f"{e.name} ({e.kind})" if e.kind else e.name for e in entries])


def ambiguous(name: str, entries: list[Entry], order: Order) -> InputError:
    if len({entry.name for entry in entries}) == 1:
        text = tr("{name} is ambiguous: {candidates}. Give the kind as well.")
        return InputError(text.format(name=quoted(name), candidates=with_kinds(entries)))
    values = {
        column: [_shown(entry, column) for entry in entries[:_MOST_LISTED]]
        for column in _TELLING_COLUMNS
    }
    differences = [
        f"{in_words([column])} ({' / '.join(shown)})"
        for column, shown in values.items()
        if len(set(shown) - {_MISSING}) > 1
    ]
    first = entries[0]
    namesakes = [e for e in entries if name_key(e.designation) == name_key(first.designation)]
    example = f"{first.name if len(namesakes) > 1 else first.designation} {in_short(order)}"
    names = _shortened([entry.name for entry in entries])
    sentences = [tr("{name} is ambiguous: {candidates}.", name=quoted(name), candidates=names)]
    if differences:
        columns = ", ".join(differences[:_MOST_COLUMNS])
        sentences.append(tr("They differ in {columns}.", columns=columns))
    advice = tr('Write the one that you mean, such as "{example}".', example=example.strip())
    return InputError(" ".join((*sentences, advice)))


def _shown(entry: Entry, column: str) -> str:
    if not (value := getattr(entry.part, column, None)):
        return _MISSING
    if isinstance(value, str):
        return value
    number = f"{value:.0f}" if value >= 1000 else localised(f"{value:g}")
    return f"{number} {_TELLING_COLUMNS[column]}"


def _shortened(names: list[str]) -> str:
    return ", ".join(names[:_MOST_LISTED]) + (", …" if len(names) > _MOST_LISTED else "")
