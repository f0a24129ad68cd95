"""The panels in German. That FreeCAD starts the workbench in German is in test_start.py."""

import FreeCADGui
import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api, i18n
from BallScrewWorkbench.gui.language import follow_language
from BallScrewWorkbench.gui.panel_wording import with_display_units
from BallScrewWorkbench.gui.qt import Qt, QtWidgets

GERMAN = i18n.read_po(i18n.TRANSLATIONS / "de.po")
ENGLISH = {english for english, german in GERMAN.items() if english != german}


@pytest.fixture(autouse=True)
def german(clean_session):
    FreeCADGui.setLocale("German")
    follow_language()
    yield
    user.close_everything()
    FreeCADGui.setLocale("English")
    follow_language()


def shown_texts():
    for widget in user.find("BallScrewPanel").findChildren(QtWidgets.QWidget):
        yield widget.toolTip()
        if isinstance(widget, QtWidgets.QLabel | QtWidgets.QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QtWidgets.QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QLineEdit):
            yield widget.placeholderText()


def test_a_drive_is_made_in_german_and_stored_as_in_english(document):
    user.run("BallScrew_NewDrive")
    assert i18n.language() == "de"
    panel.enter(screw_stroke="2500")
    assert panel.headline() == "Nicht bestanden"
    assert "Kritische Drehzahl" in panel.verdict_text()
    panel.enter(screw_stroke="500")
    panel.choose("screw.hand", "Links")
    user.type_into(panel.reach("catalog.search"), "THK gerollt")
    assert any("BTK" in name for name in panel.column_of("catalog.table"))
    assert panel.headline() == "Bestanden"
    user.press_task_button("Ok")
    drive = document.Drive
    assert (drive.Label, drive.Nut.Label) == ("Gewindetrieb", "Mutter")
    assert (drive.Hand, drive.Verdict, api.design_of(drive).screw.hand) == ("Left", "pass", "left")


def test_a_remedy_with_a_decimal_comma_gets_the_fields_unit():
    assert with_display_units("Unter 26,2 mm/s.") == "Unter 26,2\xa0mm/s (1,572\xa0m/min)."


def test_no_page_is_english(drive):
    panel.edit(drive)
    texts = set(shown_texts())
    assert {"Hub", "Vorschlagen", "Ein Klick zeigt die Prüfungen.", "Passfedernut"} <= texts
    assert texts & ENGLISH == set()


def test_the_duty_tables_headings_tell_speed_from_rpm(drive):
    panel.edit(drive)
    for name, heading in (("moves", "Max.\nGeschw.\nm/min"), ("loads", "Drehzahl\nrpm")):
        assert user.find(name).model().headerData(1, Qt.Orientation.Horizontal) == heading


@pytest.mark.parametrize("command", ["NewNut", "NewSupport", "NewHousing", "Check"])
def test_no_other_panel_is_english(drive, command):
    user.select(drive)
    user.run(f"BallScrew_{command}")
    texts = set(shown_texts()) - {""}
    assert texts & set(GERMAN.values())
    assert texts & ENGLISH == set()
