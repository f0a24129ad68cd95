"""Keeps the gettext files in Resources/translations in step with the texts in the source.

Without options it prints what a language lacks or gets wrong, and then exits with 1.
python3 scripts/translations.py [--update] [--new CODE]
"""

import argparse
import ast
import io
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter

from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "BallScrewWorkbench"
sys.path.insert(0, str(ROOT))

from BallScrewWorkbench import files, i18n  # noqa: E402
from BallScrewWorkbench.parsing.did_you_mean import quoted  # noqa: E402

TEMPLATE = i18n.TRANSLATIONS / "BallScrewWorkbench.pot"
_MARK_COMMENT = "Not a word to translate: give your language's decimal mark, a point or a comma."


def source_texts(package: Path = PACKAGE) -> dict[str, str]:
    """Every text that can reach `tr`, with the file and line where it first stands."""
    texts: dict[str, str] = {}
    for file in sorted(package.rglob("*.py")):
        source, name = file.read_text(encoding="utf-8"), file.relative_to(package)
        if "i18n" not in source and "described" not in source:
            continue
        # The descriptions of catalogue columns stand in the manual alone.
        marked = _marked(ast.parse(source), with_fields=name.parts[0] != "catalog")
        for node in sorted(marked, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(node, ast.JoinedStr):
                raise ValueError(f"{name}:{node.lineno}: an f-string cannot be translated")
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                texts.setdefault(node.value, f"{name.as_posix()}:{node.lineno}")
    return texts


def _marked(module: ast.Module, with_fields: bool) -> Iterator[ast.expr]:
    for call in ast.walk(module):
        if not isinstance(call, ast.Call):
            continue
        function = getattr(call.func, "id", getattr(call.func, "attr", ""))
        if function in ("tr", "translatable"):
            yield call.args[0]
        elif function == "described" and with_fields:
            yield from call.args[1:2]
            yield from (word.value for word in call.keywords if word.arg in ("doc", "label"))


def placeholders(text: str) -> set[tuple[str, str | None, str | None]]:
    """Name, format and conversion of each."""
    return {
        (name, form, conversion)
        for _, name, form, conversion in Formatter().parse(text)
        if name is not None
    }


def faults(texts: dict[str, str], messages: dict[str, str], is_whole: bool = True) -> list[str]:
    """A region's file that only amends its language's need not be whole."""
    known = {*texts, i18n.DECIMAL_MARK}
    found = [f"no longer needed: {quoted(text)}" for text in messages if text not in known]
    if messages.get(i18n.DECIMAL_MARK, "" if is_whole else ".") not in (".", ","):
        found.append(f'"{i18n.DECIMAL_MARK}" must be a point or a comma')
    for text, place in texts.items():
        if text in messages and not _same_placeholders(text, messages[text]):
            found.append(f"other placeholders ({place}): {quoted(text)}")
        elif text not in messages and is_whole:
            found.append(f"missing ({place}): {quoted(text)}")
    return found


def _same_placeholders(text: str, translation: str) -> bool:
    try:
        return placeholders(text) == placeholders(translation)
    except ValueError:  # a brace without its partner
        return False


def template(texts: dict[str, str], locale: str | None = None) -> Catalog:
    catalog = Catalog(locale, project="Ball Screw Workbench", header_comment="", fuzzy=False)
    catalog.add(i18n.DECIMAL_MARK, auto_comments=[_MARK_COMMENT])
    for text, place in sorted(texts.items()):
        # Without the line, which would change the file at every edit of the source.
        message = catalog.add(text, locations=[(place.partition(":")[0], None)])
        message.flags = {"python-brace-format"} if placeholders(text) else set()
    return catalog


def updated(texts: dict[str, str], file: Path) -> Catalog:
    """Today's texts with the file's translations, its fuzzy marks and its translators' comments."""
    with file.open("rb") as source:
        old = read_po(source)
    catalog = template(texts, file.stem)
    catalog.header_comment = old.header_comment
    for message in catalog:
        if message.id and (known := old.get(message.id)):
            message.string, message.user_comments = known.string, known.user_comments
            message.flags |= known.flags & {"fuzzy"}
    return catalog


def rendered(catalog: Catalog) -> str:
    """With a header of our own: Babel's holds dates and made-up addresses."""
    body = io.BytesIO()
    write_po(body, catalog, width=100, omit_header=True)
    fields = {
        "Project-Id-Version": catalog.project,
        "Language": catalog.locale_identifier or "",
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }
    header = [catalog.header_comment, 'msgid ""', 'msgstr ""']
    header += [f'"{name}: {value}\\n"' for name, value in fields.items()]
    return "\n".join([*filter(None, header), "", body.getvalue().decode().rstrip(), ""])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", action="store_true", help="add new texts and drop old ones")
    parser.add_argument("--new", metavar="CODE", help="start a language, such as fr or pt_BR")
    options, texts, status = parser.parse_args(), source_texts(), 0
    if options.new:
        file = i18n.TRANSLATIONS / f"{options.new}.po"
        if file.exists():
            parser.error(f"{file.name} exists already")
        files.write_text(file, rendered(template(texts, options.new)))
        return 0
    if options.update:
        files.write_text(TEMPLATE, rendered(template(texts)))
    for file in sorted(i18n.TRANSLATIONS.glob("*.po")):
        if options.update:
            files.write_text(file, rendered(updated(texts, file)))
        language = file.with_stem(file.stem.partition("_")[0])
        for fault in faults(texts, i18n.read_po(file), language == file or not language.exists()):
            print(f"{file.name}: {fault}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
