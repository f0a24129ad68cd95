"""The same recipes through CadQuery, against FreeCAD in a process of its own."""

import json
import math
import subprocess
import sys
from pathlib import Path

import cadquery as cq
import pytest
from helpers import needs
from helpers.documents import in_fresh_freecad
from helpers.exported import BLOCK, NAME, PARTS, PIN
from helpers.kernel_families import families
from helpers.stl import enclosed_volume, is_watertight, read_triangles
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_ColorTool, XCAFDoc_DocumentTool

from BallScrewWorkbench.design.part_kinds import TRAIN_ROLES
from BallScrewWorkbench.design.pose import Pose
from BallScrewWorkbench.kernels import cadquery as kernel
from BallScrewWorkbench.solids.recipe import PlacedRecipe

PROJECT = Path(__file__).resolve().parents[2]
FAMILIES = families()
TREE = {
    "Pin": PIN.bodies[0].colour,
    "Pin (2)": PIN.bodies[0].colour,
    "Block": {body.name: body.colour for body in BLOCK.bodies},
}


@pytest.fixture(scope="module", params=needs.FREECADS, ids=needs.version_name)
def from_freecad(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("freecad")
    script = """
        import pathlib, sys
        sys.path.append(tests)
        from helpers import kernel_families
        result = kernel_families.main(pathlib.Path(folder))
    """
    in_fresh_freecad(script, freecad=request.param, tests=PROJECT / "tests", folder=folder)
    return folder


def read_tree(path):
    """The names and colours in a STEP file, as OpenCASCADE's own reader finds them."""
    document, reader = TDocStd_Document(TCollection_ExtendedString("XCAF")), STEPCAFControl_Reader()
    reader.ReadFile(str(path))
    assert reader.Transfer(document)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())

    def name(label):
        attribute = TDataStd_Name()
        label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
        return attribute.Get().ToExtString()

    def content(instance):
        label, members, colour = TDF_Label(), TDF_LabelSequence(), Quantity_Color()
        if not shapes.GetReferredShape_s(instance, label):
            label = instance
        if shapes.GetComponents_s(label, members):
            return {name(member): content(member) for member in members}
        assert XCAFDoc_ColorTool.GetColor_s(label, XCAFDoc_ColorSurf, colour)
        return tuple(round(share, 4) for share in colour.Values(Quantity_TOC_sRGB))

    roots = TDF_LabelSequence()
    shapes.GetFreeShapes(roots)
    return {name(root): content(root) for root in roots}


def test_the_families_cover_every_kind_of_part():
    kinds = {" ".join(family.split()[:2]) for family in FAMILIES}
    bodies = ("flange", "double", "cylinder", "threaded", "block", "hexagon", "rotary")
    assert {f"nut {body}" for body in bodies} <= kinds
    assert {f"support {series}" for series in ("BK", "BF", "EK", "EF", "FK", "FF")} <= kinds
    assert {"housing DSG", "housing MC", "thread shaft", "thread nut", "support HM"} <= kinds
    assert {f"{role} of" for role in TRAIN_ROLES} <= kinds


@pytest.mark.parametrize("family", FAMILIES)
def test_both_kernels_build_the_same_solids(family, from_freecad):
    expected = json.loads((from_freecad / "measured.json").read_text())[family]
    solids = kernel.build(FAMILIES[family]).Solids()
    for solid, (volume, corners) in zip(solids, expected, strict=True):
        box = solid.BoundingBox()
        assert solid.isValid()
        assert solid.Volume() == pytest.approx(volume, rel=0.001)
        own = [box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax]
        assert own == pytest.approx(corners, abs=0.001)


def test_freecads_step_has_names_and_colours(from_freecad):
    assert read_tree(from_freecad / "freecad.step") == {NAME: TREE}


def test_step_has_names_and_colours_and_is_written_in_silence(tmp_path, capfd):
    kernel.write_step(NAME, PARTS, tmp_path / "Größe 'a'.step")
    assert capfd.readouterr().out == ""
    assert read_tree(tmp_path / "Größe 'a'.step") == {NAME: TREE}


def test_the_assembly_is_named_coloured_and_placed():
    def content(node):
        if node.children:
            return {child.name: content(child) for child in node.children}
        return tuple(round(share, 4) for share in node.color.toTuple()[:3])

    assembly = kernel.assembly(NAME, PARTS)
    assert (assembly.name, content(assembly)) == (NAME, TREE)
    whole = assembly.toCompound()
    assert whole.Volume() == pytest.approx(30 + 20 * math.pi)
    assert whole.Solids()[1].Center().toTuple() == pytest.approx((15, 0, 0), abs=1e-9)


def test_moving_a_shape_leaves_the_cache_alone():
    kernel.build(PIN).move(cq.Location((50, 0, 0)))
    assert kernel.build(PIN).Center().x == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("family", [family for family in FAMILIES if "thread " in family])
def test_threads_export_as_valid_step_and_closed_stl(family, tmp_path):
    parts, volume = (
        [PlacedRecipe("a", FAMILIES[family], Pose())],
        kernel.build(FAMILIES[family]).Volume(),
    )
    kernel.write_step("Thread", parts, tmp_path / "a.step")
    (solid,) = cq.importers.importStep(str(tmp_path / "a.step")).solids().vals()
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(volume, rel=1e-5)
    kernel.write_stl(parts, tmp_path / "a.stl")
    triangles = read_triangles(tmp_path / "a.stl")
    assert is_watertight(triangles)
    assert enclosed_volume(triangles) == pytest.approx(volume, rel=0.01)


@pytest.mark.parametrize(
    ("setting", "message"),
    [("cadquery=None", 'pip install ".[cadquery]"'), ("FreeCAD=sys", "inside FreeCAD")],
)
def test_where_cadquery_cannot_run_the_error_says_why(setting, message):
    code = f"import sys; sys.modules.update({setting}); import BallScrewWorkbench.kernels.cadquery"
    done = subprocess.run([sys.executable, "-c", code], cwd=PROJECT, capture_output=True, text=True)
    assert "KernelError" in done.stderr.splitlines()[-1]
    assert message in done.stderr.splitlines()[-1]
