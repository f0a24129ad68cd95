import pytest
from helpers import gui_panel as panel
from helpers import gui_user as user

from BallScrewWorkbench import api
from BallScrewWorkbench.gui.qt import QtCore


def click_heading(section):
    header = user.find("catalog.table").horizontalHeader()
    middle = header.sectionViewportPosition(section) + header.sectionSize(section) // 2
    user.click(header.viewport(), QtCore.QPoint(middle, header.height() // 2))


def test_the_catalogue_table_searches_and_sorts_by_number(document):
    user.run("BallScrew_NewNut")
    nuts = api.load_catalog().nuts
    assert len(panel.column_of("catalog.table")) == len(nuts)
    user.type_into(user.find("catalog.search"), "thk 6x1")
    wanted = [n for n in nuts if (n.maker, n.nominal_diameter, n.lead) == ("THK", 6, 1)]
    assert panel.column_of("catalog.table") == [nut.name for nut in wanted]
    user.type_into(user.find("catalog.search"), "thomson")
    orders = []
    for _ in range(2):
        click_heading(1)
        orders.append([float(text) for text in panel.column_of("catalog.table", 1)])
    diameters = sorted(nut.nominal_diameter for nut in nuts if nut.maker == "Thomson")
    assert sorted(orders) == [diameters, diameters[::-1]]
    user.type_into(user.find("catalog.search"), "no such nut")
    panel.pause()
    assert panel.column_of("catalog.table") == []
    assert document.Nut.NutModel.startswith("Generic SFU1605")


def test_details_give_source_and_errata(document):
    nut = next(nut for nut in api.load_catalog().nuts if nut.errata and nut.series == "BIF")
    user.run("BallScrew_NewNut")
    panel.pick_part(nut.name, nut.name)
    remarks = user.plain_text(user.find("part.remarks"))
    assert nut.source in remarks
    assert nut.errata[0].reason in remarks


@pytest.mark.parametrize(
    ("kind", "search", "designation"),
    [
        ("Nut", "EBB 2005-3", "THK EBB 2005-3"),
        ("Support", "FK 20", "THK FK 20"),
        ("Housing", "DSG20", "Generic DSG20H"),
        ("Shaft", "EBB 2005-3", "THK EBB 2005-3"),
    ],
)
def test_a_single_part_is_one_undo_step_and_opens_again(document, kind, search, designation):
    user.run(f"BallScrew_New{kind}")
    panel.pick_part(search, designation)
    user.press_task_button("Ok")
    (part,) = document.Objects
    assert (part.BallScrewType, part.Designation) == (kind, designation)
    assert part.Shape.isValid()
    assert len(document.UndoNames) == 1
    panel.edit(part)
    assert panel.reach("catalog.table").currentIndex().data() == designation
    user.press_task_button("Cancel")
    document.undo()
    assert document.Objects == []
