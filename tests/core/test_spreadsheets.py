"""Catalogues and duties in workbooks that independent libraries have written."""

import random
import zipfile
from contextlib import suppress
from datetime import date, time

import openpyxl
import pytest
from odf import table as odf
from odf.office import Annotation
from odf.opendocument import OpenDocumentSpreadsheet
from odf.text import P, S, Span
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.catalog.own import catalog_files, read_own_catalog
from BallScrewWorkbench.design.files.duty_files import read_spectrum, read_trace
from BallScrewWorkbench.errors import InputError
from BallScrewWorkbench.parsing import workbook

HEADER = ["Designation", "Nominal diameter", "Lead", "Dynamic rating [kN]"]
NUTS = [HEADER, ["KGM 2005", 20, 5, 11.125], [1605, 16, "5 mm", "7,8"]]


def write_xlsx(path, sheets, change=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if change:
        change(sheet)
    book.save(path)
    return path


def ods_cell(value, shown=None, **attributes):
    if isinstance(value, odf.Element):
        return value
    if isinstance(value, date):
        attributes |= {"valuetype": "date", "datevalue": value.isoformat()}
    elif isinstance(value, time):
        attributes |= {"valuetype": "time", "timevalue": value.strftime("PT%HH%MM%SS")}
    elif isinstance(value, int | float):
        attributes = {"valuetype": "float", "value": value} | attributes
    cell = odf.TableCell(**attributes)
    if value is not None:
        cell.addElement(P(text=shown or str(value)))
    return cell


def write_ods(path, sheets):
    book = OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = odf.Table(name=name)
        for cells in rows:
            row = odf.TableRow(numberrowsrepeated=cells if isinstance(cells, int) else 1)
            for value in [] if isinstance(cells, int) else cells:
                row.addElement(ods_cell(value))
            row.addElement(odf.TableCell(numbercolumnsrepeated=16000))
            sheet.addElement(row)
        book.spreadsheet.addElement(sheet)
    book.save(str(path))
    return path


@pytest.fixture(params=["xlsx", "ods"])
def write(request, tmp_path):
    writer = write_xlsx if request.param == "xlsx" else write_ods
    return lambda name="acme", **sheets: writer(tmp_path / f"{name}.{request.param}", sheets)


def parts(path):
    return [part for _, part in read_own_catalog(path)]


def edit(path, member, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    assert old in members[member]
    members[member] = members[member].replace(old, new)
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)


def test_every_sheet_with_parts_is_read(write):
    path = write(
        Cover=[["Acme screws"]],
        Nuts=[["Rolled"], [], *([None, *row] for row in NUTS)],
        Prices=[["Designation", "Maker", "Price"], ["KGM 2005", "Acme", 12]],
        More=[["designation", "nominal_diameter", "lead"], [None, "in", "in"], ["R1", 1, 0.25]],
    )
    catalog = load_catalog([path])
    # The decimal comma in a text cell must not turn the stored 11.125 into 11125.
    assert catalog.nut("KGM 2005").dynamic_rating == 11125
    assert [(nut.designation, nut.lead, nut.dynamic_rating) for nut in parts(path)[1:]] == [
        ("1605", 5, 7800),
        ("R1", 6.35, None),
    ]


def test_errors_name_the_sheet_and_the_cell(write):
    path = write(A=[HEADER, [date(2005, 3, 1), 20, "x", "1,500"]], B=[[], HEADER, ["N", 20]])
    with pytest.raises(InputError) as caught:
        parts(path)
    _, dated, lead, rating, missing = str(caught.value).splitlines()
    assert 'sheet "A", cell A2 (designation): the spreadsheet has turned this' in dated
    assert "cell C2 (lead)" in lead
    assert "ambiguous" in rating
    assert 'sheet "B", cell C3 (lead) is missing' in missing


def test_xlsx_formats_merges_and_rich_text(tmp_path):
    def change(sheet):
        sheet["A3"] = CellRichText("KGM ", TextBlock(InlineFont(b=True), "2005"))
        sheet["A5"].number_format = "0000"
        sheet["D3"].number_format = '0.0 "kN"'
        sheet["E3"].number_format = "0%"
        sheet["E5"].number_format = '0"%"'
        for cells in ("A1:E1", "A4:E4", "B5:B6"):
            sheet.merge_cells(cells)

    rows = [["Acme"], [*HEADER[:3], "dynamic_rating", "preload"], ["", 20, 5, 11.5, 0.07],
            ["Miniature"], [802, 8, 2, 2000, 3], ["M", None, 1, "#N/A"]]  # fmt: skip
    found = parts(write_xlsx(tmp_path / "a.xlsx", {"Nuts": rows}, change))
    assert [(n.designation, n.nominal_diameter, n.dynamic_rating, n.preload) for n in found] == [
        ("KGM 2005", 20, 11500, 7),
        ("0802", 8, 2000, 3),
        ("M", 8, None, None),
    ]


def test_xlsx_formulas(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", {"Nuts": [HEADER, ["N", 20, "=B2/4"]]})
    with pytest.raises(InputError, match=r"C2.*no stored result"):
        parts(path)
    with zipfile.ZipFile(path) as archive:
        after = archive.read("xl/worksheets/sheet1.xml").decode().split("</f>")[1].split("</c>")[0]
    edit(path, "xl/worksheets/sheet1.xml", f"</f>{after}", "</f><v>5</v>")
    assert parts(path)[0].lead == 5
    with pytest.raises(InputError, match=r"C2.*#DIV/0!"):
        parts(write_xlsx(path, {"Nuts": [HEADER, ["N", 20, "#DIV/0!"]]}))


def test_a_unit_in_a_number_format_must_fit(tmp_path):
    def change(sheet):
        sheet["B2"].number_format = '"M"0'
        sheet["D2"].number_format = '0 "kg"'

    with pytest.raises(InputError, match=r'^[^\n]*D2.*unit "kg"'):
        parts(write_xlsx(tmp_path / "a.xlsx", {"Nuts": [HEADER, ["N", 20, 5, 8]]}, change))


def test_a_name_that_became_a_number_is_refused(tmp_path):
    def change(sheet):
        sheet["A2"].number_format = "0.00E+00"

    with pytest.raises(InputError, match=r"A2.*number 12000"):
        parts(write_xlsx(tmp_path / "a.xlsx", {"Nuts": [HEADER, [12e3, 12, 3]]}, change))


def test_ods_repeats_merges_comments_and_formulas(tmp_path):
    name, text, remark = odf.TableCell(valuetype="string"), P(text="KGM"), Annotation()
    text.addElement(S())
    text.addElement(Span(text="2020"))
    remark.addElement(P(text="Ask for the price"))
    name.addElement(remark)
    name.addElement(text)
    rows = [
        [*HEADER[:3], "dynamic_rating", "preload"],
        3,
        [name, ods_cell(20, numbercolumnsrepeated=2),
         ods_cell(11.5, "11,5 kN", numberrowsspanned=2),
         ods_cell(0.07, "7 %", valuetype="percentage")],
        [ods_cell(802, "0802"), 20, ods_cell(5, formula="of:=[.B6]/4"), odf.CoveredTableCell(), 3],
        1_048_000,
    ]  # fmt: skip
    (place, first), (_, second) = read_own_catalog(write_ods(tmp_path / "a.ods", {"Nuts": rows}))
    assert place.endswith("row 5")
    assert [(n.designation, n.lead, n.dynamic_rating, n.preload) for n in (first, second)] == [
        ("KGM 2020", 20, 11500, 7),
        ("0802", 5, 11500, 3),
    ]


def test_a_spectrum_and_a_trace(write):
    steps = [["Force (kN)", "rpm", "share"], [1.125, 1500, "25 %"], [-2, 300, 75]]
    loads = read_spectrum(write(Notes=[["Lathe"]], Steps=steps))
    assert [(s.force, s.rpm, s.share) for s in loads] == [(1125, 1500, 25), (-2000, 300, 75)]
    log = [["time", "travel_mm", "load"], [time(9, 59, 59), 0, 500], [time(10, 0, 1), 100, 500]]
    assert max(step.rpm for step in read_trace(write(Log=log), 5)) == 600
    with pytest.raises(InputError, match=r'Several sheets.*"X".*"Y"'):
        read_spectrum(write(X=steps, Y=steps))


def test_a_folder_gives_only_its_catalogues(write, tmp_path):
    wanted = write(Nuts=NUTS)
    write("prices", Prices=[["Designation", "Maker"], ["A", "B"]])
    write("notes", Notes=[["Call Acme"]])
    write("exported", Nuts=NUTS)
    for name in ("exported.csv", "~$acme.xlsx", ".~lock.acme.ods#"):
        (tmp_path / name).write_text("")
    assert catalog_files(tmp_path) == [wanted, tmp_path / "exported.csv"]


def test_an_old_workbook_is_refused(tmp_path):
    (tmp_path / "a.xls").write_bytes(bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600))
    with pytest.raises(InputError, match=r"old Excel workbook.*\.xlsx"):
        parts(tmp_path / "a.xls")


@pytest.mark.parametrize(
    ("limit", "message"), [("WORKBOOK_CELLS", "cells"), ("WORKBOOK_UNPACKED_BYTES", "unpacks")]
)
def test_a_huge_workbook_is_refused(write, monkeypatch, limit, message):
    monkeypatch.setattr(workbook, limit, 5)
    with pytest.raises(InputError, match=message):
        parts(write(Nuts=NUTS))


def test_a_damaged_workbook_is_refused_or_read_whole(write):
    path = write(Nuts=NUTS)
    data, sound, chance = path.read_bytes(), parts(path), random.Random(1)
    path.write_bytes(data[:-200])
    with pytest.raises(InputError, match="damaged"):
        parts(path)
    for index in chance.sample(range(len(data)), 200):
        path.write_bytes(data[:index] + bytes([data[index] ^ 0x55]) + data[index + 1 :])
        with suppress(InputError):
            assert parts(path) == sound
