"""German is complete, and changes the words of every output but none of its figures."""

import csv
import html
import io
import re
import runpy
from functools import cache
from gettext import GNUTranslations
from pathlib import Path

import pytest
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from helpers import reported, sheets
from helpers.languages import speaking

from BallScrewWorkbench import __version__, api, i18n
from BallScrewWorkbench.checks.finding import figure
from BallScrewWorkbench.design.design import TABLES
from BallScrewWorkbench.design.duty import Load, Move
from BallScrewWorkbench.design.part_kinds import parts_of_design
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing.schema import specs
from BallScrewWorkbench.reports.drawing.legend import Heading
from BallScrewWorkbench.reports.drawing.marks import Text
from BallScrewWorkbench.reports.drawing.pdf import missing_letters
from BallScrewWorkbench.reports.drawing.sheet import lay_out_sheet
from BallScrewWorkbench.reports.drawing.tolerances import Fits
from BallScrewWorkbench.reports.html.inquiry import render_inquiry
from BallScrewWorkbench.reports.html.page import render_html
from BallScrewWorkbench.reports.parts_list.table import render_csv
from BallScrewWorkbench.reports.text import render_text

PROJECT = Path(__file__).resolve().parents[2]
SCRIPT = runpy.run_path(str(PROJECT / "scripts" / "translations.py"))
GERMAN_FILE = i18n.TRANSLATIONS / "de.po"
GERMAN = i18n.read_po(GERMAN_FILE)
EXAMPLES = sorted(path.name for path in (PROJECT / "examples").glob("*.toml"))
NUMBER = re.compile(r"\d+(?:\.\d+)?")
# What a user must type: design-file keys, column names and quoted choices.
TYPED = re.compile(r'\b[a-z]+[._][a-z_]+\b|"[a-z]+"|\[\[?[a-z]+\]')
source_texts = cache(SCRIPT["source_texts"])


def test_every_text_has_its_german_and_none_is_stale():
    assert SCRIPT["faults"](source_texts(), GERMAN) == []
    template = SCRIPT["rendered"](SCRIPT["template"](source_texts()))
    assert SCRIPT["TEMPLATE"].read_text(encoding="utf-8") == template, "run it with --update"


def as_gettext_reads(file):
    """Compiled by Babel, and read by the standard library."""
    compiled = io.BytesIO()
    with file.open("rb") as source:
        write_mo(compiled, read_po(source))
    compiled.seek(0)
    return {text: found for text, found in GNUTranslations(compiled)._catalog.items() if text}


def test_the_german_is_read_as_gettext_reads_it():
    assert len(GERMAN) > 1000
    assert as_gettext_reads(GERMAN_FILE) == GERMAN


AS_AN_EDITOR_SAVES = r"""# A translator's note
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\n"

#: a.py
msgid "decimal mark"
msgstr ","
#, fuzzy, python-brace-format
#| msgid "Stroke"
msgid "Stroke {length}"
msgstr "Curso {length}"

msgid ""
"Write \"{line}\" "
"with / in place of \\."
msgstr ""
"Escreva \"{line}\" com /\n"
"em vez de \\."

msgid "Nut"
msgstr ""

msgid "Shaft"
msgstr "Veio"

#~ msgid "Old"
#~ msgstr "Velho"
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_wrapped_fuzzy_empty_and_obsolete_entries(tmp_path, line_end):
    file = tmp_path / "pt.po"
    file.write_bytes(AS_AN_EDITOR_SAVES.replace("\n", line_end).encode())
    assert len(i18n.read_po(file)) == 3
    assert i18n.read_po(file) == as_gettext_reads(file)


def test_a_region_amends_its_language_and_has_its_own_decimal_mark(tmp_path):
    (tmp_path / "pt.po").write_text(AS_AN_EDITOR_SAVES, encoding="utf-8")
    (tmp_path / "pt_BR.po").write_text('msgid "Shaft"\nmsgstr "Eixo"\n')
    (tmp_path / "pt_MO.po").write_text('msgid "decimal mark"\nmsgstr "."\n')
    seen = {}
    with speaking("en"):
        for code in ("pt", "pt-BR", "pt_mo", "pt-PT"):
            i18n.set_language(code, tmp_path)
            seen[code] = i18n.language(), i18n.tr("Shaft"), i18n.tr("{size}", size=1.5)
    assert seen == {
        "pt": ("pt", "Veio", "1,5"),
        "pt-BR": ("pt-BR", "Eixo", "1,5"),
        "pt_mo": ("pt-MO", "Veio", "1.5"),
        "pt-PT": ("pt", "Veio", "1,5"),
    }


def test_every_setting_has_a_german_label_and_tool_tip():
    settings = [
        spec for record in (*TABLES.values(), Move, Load) for spec, _ in specs(record).values()
    ]
    assert {text for spec in settings for text in (spec.label, spec.doc)} <= set(GERMAN)


def test_numbers_and_what_users_type_stay_as_they_are():
    for english, german in GERMAN.items():
        assert sorted(NUMBER.findall(german)) == sorted(NUMBER.findall(english)), english
        assert set(TYPED.findall(english)) <= set(TYPED.findall(german)), english


def test_the_german_is_in_the_drawings_code_page():
    def foreign(text):
        return set(text) - set(text.encode("cp1252", "ignore").decode("cp1252"))

    assert [text for english, text in GERMAN.items() if foreign(text) - foreign(english)] == []


def test_the_script_finds_texts_and_names_each_fault(tmp_path):
    (tmp_path / "module.py").write_text(
        "from .i18n import tr, translatable\n"
        "TITLE = translatable('Title')\n"
        "size = described('length', 'A size.', label='Size', property='SizeName')\n"
        "tr('{size:g} mm ' 'long', size=size), tr(TITLE)\n"
    )
    texts = source_texts(tmp_path)
    assert list(texts) == ["Title", "A size.", "Size", "{size:g} mm long"]
    messages = {"Title": "Titel", "Old": "Alt", "Size": "{", "{size:g} mm long": "{size} mm lang"}
    assert SCRIPT["faults"](texts, messages) == [
        'no longer needed: "Old"',
        '"decimal mark" must be a point or a comma',
        'missing (module.py:3): "A size."',
        'other placeholders (module.py:3): "Size"',
        'other placeholders (module.py:4): "{size:g} mm long"',
    ]
    file = tmp_path / "de.po"
    file.write_text('msgid "Old"\nmsgstr "Alt"\n\n# Checked\nmsgid "Title"\nmsgstr "Titel"\n')
    file.write_text(SCRIPT["rendered"](SCRIPT["updated"](texts, file)))
    assert i18n.read_po(file) == {"Title": "Titel"}
    assert "# Checked" in file.read_text() and 'msgid "A size."' in file.read_text()


def test_the_script_refuses_an_f_string(tmp_path):
    (tmp_path / "module.py").write_text("from .i18n import tr\ntr(f'{size} mm')\n")
    with pytest.raises(ValueError, match=r"module\.py:2"):
        source_texts(tmp_path)


@pytest.mark.parametrize("code", ["fr", "", "../translations/de"])
def test_a_language_without_a_file_is_english(code):
    with speaking("de"):
        assert i18n.tr("Stroke {length}", length="{5}") == "Hub {5}"
        i18n.set_language(code)
        assert (i18n.language(), i18n.tr("Stroke")) == ("en", "Stroke")


def page_text(page):
    return html.unescape(re.sub(r"(?s)<style.*?</style>|<svg.*?</svg>|<[^>]*>", "\n", page))


def outputs(design):
    report = api.check(design)
    marks = lay_out_sheet(design, Fits(), Heading()).marks
    assert missing_letters(marks) == ""
    return report.to_dict(), {
        "terminal": render_text(report),
        "report": page_text(render_html([report], comparison=False)),
        "inquiry": page_text(render_inquiry(report)),
        "parts": render_csv(api.parts_list(design)),
        "drawing": "\n".join(mark.text for mark in marks if isinstance(mark, Text)),
    }


def figures(text):
    return sorted(NUMBER.findall(text.replace(",", ".")))


def without_words(result):
    blank = dict.fromkeys(("title", "message", "remedy", "method", "formula", "worked"))
    checks = [check | blank for check in result["checks"]]
    return result | {"checks": checks, "assumptions": len(result["assumptions"])}


@pytest.mark.parametrize("name", [*EXAMPLES, "failing", "moves", "trapezoidal", "no duty"])
def test_german_outputs_have_the_english_figures_and_verdicts(name):
    if name in EXAMPLES:
        design = api.load_design(PROJECT / "examples" / name)
    else:
        design = api.design_from_dict(reported.DESIGNS[name])
    result, english = outputs(design)
    with speaking("de"):
        german_result, german = outputs(design)
    assert without_words(german_result) == without_words(result)
    assert german["parts"].splitlines()[0] == english["parts"].splitlines()[0]
    sentences = [text for text in GERMAN if text.count(" ") > 2 and GERMAN[text] != text]
    for output, text in german.items():
        assert text != english[output]
        assert figures(text) == figures(english[output]), output
        assert [sentence for sentence in sentences if sentence in text] == [], output
    # Only names and the catalogues' English keep a decimal point.
    errata = [erratum["reason"] for erratum in result["errata"]]
    notes = [part.note for part in parts_of_design(design).values()]
    kept = " ".join([__version__, design.nut.name, *notes, *errata])
    for output in ("report", "inquiry", "drawing"):
        pointed = set(re.findall(r"\d+\.\d+", german[output]))
        assert [each for each in pointed if each not in kept] == [], output


def test_figures_take_a_decimal_comma_and_names_keep_their_point():
    sentence = "{part} has {found:g} mm balls; the groove is for {cut:g} mm."
    values = {"part": "BLK 1510-5.6", "found": 3.175, "cut": 2.0}
    with speaking("de"):
        assert i18n.tr(sentence, **values) == (
            "BLK 1510-5.6 hat Kugeln von 3,175 mm; die Rille ist für 2 mm."
        )
        assert figure(1.572, "m/min") == "1,572 m/min"
        assert i18n.localised("max(1.5, 2) · 0.8") == "max(1,5; 2) · 0,8"
        assert api.order_code(api.design_from_dict(reported.DESIGNS["vertical"])).startswith(
            "BLK1510-5.6+"
        )
    assert i18n.tr(sentence, **values).startswith("BLK 1510-5.6 has 3.175 mm balls")
    assert i18n.localised("max(1.5, 2)") == "max(1.5, 2)"


def test_a_failure_and_its_remedy_read_in_german():
    with speaking("de"):
        report = reported.report_of(reported.DESIGNS["failing"])
        page = render_html([report])
    check = report["critical_speed"]
    assert (check.verdict, check.title) == ("fail", "Kritische Drehzahl")
    assert check.message.startswith("Die Spindel dreht mit bis zu 2000")  # 10 m/min at a 5 mm lead
    assert "Stützweite" in check.message
    assert '<html lang="de">' in page
    assert "Die Methoden im Vergleich" in page


def test_a_german_parts_list_keeps_the_order_codes():
    design = api.load_design(PROJECT / "examples" / "router-sfu1605.toml")
    with speaking("de"):
        rows = list(csv.DictReader(io.StringIO(render_csv(api.parts_list(design)))))
    assert all(float(row["mass [kg]"]) > 0 for row in rows)
    assert rows[0]["order_code"].startswith("SFU1605-3 ")
    assert "bestätigt: dynamische Tragzahl, statische Tragzahl" in rows[0]["caution"]
    assert [(row["order_code"], row["description"]) for row in rows[1:]] == [
        ("BK 12", "Festlager"),
        ("BF 12", "Loslager"),
        ("DSG16H", "Muttergehäuse"),
    ]


def test_a_german_error_names_the_key_to_mend():
    with speaking("de"), pytest.raises(InputError, match=r"screw\.stroke muss größer als 0 mm"):
        sheets.design("SFU1605", "BK12", "BF12", stroke=-5)
