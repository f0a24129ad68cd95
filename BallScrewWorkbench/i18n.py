"""Translation of messages, without Qt, so that checks and reports can use it too.

A language is one gettext PO file. It is read as it is: the addon is installed by copying, so there
is no step at which an MO file could be compiled.
"""

import json
import re
from pathlib import Path

from .paths import RESOURCES

TRANSLATIONS = RESOURCES / "translations"
DECIMAL_MARK = "decimal mark"  # the entry in which a language gives its own

_CODE = re.compile(r"([A-Za-z]{2,3})(?:[-_]([A-Za-z]{2,4}|[0-9]{3}))?")
_STRINGS = r'((?:[ \t]*".*"\s*)+)'
_ENTRY = re.compile(rf"^((?:#.*\n)*)msgid{_STRINGS}^msgstr{_STRINGS}", re.MULTILINE)
_FUZZY = re.compile(r"^#,.*\bfuzzy\b", re.MULTILINE)

_messages: dict[str, str] = {}
_language = "en"


def set_language(code: str, folder: Path = TRANSLATIONS) -> None:
    """Use the translation for a code such as de or pt-BR; English where there is none.

    A region's file, such as de_CH.po, needs only the entries that differ from its language's.
    """
    global _language
    _messages.clear()
    _language = "en"
    if match := _CODE.fullmatch(code):
        base, region = match[1].lower(), match[2]
        for name in (base, *([f"{base}_{region.upper()}"] if region else [])):
            if (file := folder / f"{name}.po").is_file():
                _messages.update(read_po(file))
                _language = name.replace("_", "-")


def language() -> str:
    """The language in use, as a tag such as en, de or pt-BR."""
    return _language


def read_po(file: Path) -> dict[str, str]:
    """The finished translations in a PO file. As in gettext, a fuzzy one does not count."""
    entries = _ENTRY.findall(file.read_text(encoding="utf-8-sig"))
    pairs = (
        (_unquoted(text), _unquoted(translation))
        for comments, text, translation in entries
        if not _FUZZY.search(comments)
    )
    return {text: translation for text, translation in pairs if text and translation}


def _unquoted(lines: str) -> str:
    text = "".join(line.strip()[1:-1] for line in lines.split("\n"))
    return json.loads(f'"{text}"', strict=False) if "\\" in text else text


def tr(text: str, /, **values: object) -> str:
    """The translation of an English text, with its `{placeholders}` filled in.

    A float gets the language's decimal mark. A string stays as it is, since it may be a name.
    """
    translated = _messages.get(text, text)
    if _decimal_mark() != ".":
        values = {name: _Figure(v) if isinstance(v, float) else v for name, v in values.items()}
    return translated.format(**values) if values else translated


def localised(figures: str) -> str:
    """Figures or a formula with the language's decimal mark; in German 1.572 reads as 1572.

    Beside decimal commas, semicolons separate a list. Not for names, which keep their points.
    """
    mark = _decimal_mark()
    if mark == ".":
        return figures
    marked = re.sub(r"(?<=\d)\.(?=\d)", mark, figures)
    return marked.replace(", ", "; ") if mark == "," else marked


def _decimal_mark() -> str:
    return _messages.get(DECIMAL_MARK, ".")


class _Figure(float):
    def __format__(self, form: str) -> str:
        return localised(format(float(self), form))


def translatable(text: str) -> str:
    """Marks a text in a table for translation; it goes through `tr` where it is shown."""
    return text
