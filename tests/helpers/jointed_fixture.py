"""What must hold of a stored `jointed_machine`, wherever it is opened."""

import json
from pathlib import Path

import pytest
from helpers.documents import assert_sound
from helpers.fixtures import assert_same_contents, contents
from helpers.turning import travel_of_one_turn

FILES = sorted((Path(__file__).parents[1] / "fixtures").glob("*/*/jointed*.FCStd"))
IDS = ["/".join(file.parts[-3:]) for file in FILES]


def assert_whole_and_working(document, original):
    right, left, rotary = (document.getObjectsByLabel(n)[0] for n in ("Right", "Left", "Rotary"))
    # Before any recompute, since the user may drag a part first.
    assert [float(joint.Distance) for joint in document.findObjects(Name="Screw")] == [5, -5, -5]
    saved = json.loads(Path(original).with_name("jointed.json").read_text(encoding="utf-8"))
    assert_same_contents(contents(document), saved)

    tables = [document.RightTable, document.LeftTable, document.RotaryTable]
    for drive in (right, left, rotary):
        drive.Position = 100
    document.LeftTable.Height = 20
    document.recompute()
    assert_sound(document)
    assert [table.Placement.Base.x for table in tables] == pytest.approx([110] * 3)
    assert left.Mass.Value == pytest.approx(0.08 * 0.08 * 0.02 * 7850)
    assert "error" not in (right.Verdict, left.Verdict, rotary.Verdict)

    turned = ((right, "shaft"), (left, "shaft"), (rotary, "nut"))
    assert [travel_of_one_turn(*each) for each in turned] == pytest.approx([-5, 5, -5])
    assert [table.Placement.Base.x for table in tables] == pytest.approx([105, 115, 105])
    assert tuple(document.Clamp.Placement.Base) == pytest.approx((300, -100, 0))
