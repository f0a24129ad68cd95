"""OpenCASCADE's own reader finds each face's colour in a user's solid."""

import cadquery as cq
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from BallScrewWorkbench.kernels.cadquery import BUILDER
from BallScrewWorkbench.kernels.export import write_assembly_step
from BallScrewWorkbench.kernels.products import Assembly, KernelSolid, Occurrence, Piece

RED, BLUE = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0)


def test_a_face_keeps_its_own_colour(tmp_path):
    plate = cq.Workplane().box(30, 20, 10).faces(">Z").hole(5).solids().val()
    by_face = tuple(BLUE if face.geomType() == "CYLINDER" else RED for face in plate.Faces())
    whole = Assembly("A", (Occurrence("Plate", Piece("Plate", KernelSolid(plate), RED, by_face)),))
    write_assembly_step(BUILDER, whole, tmp_path / "a.step", lambda share: None)

    document, reader = TDocStd_Document(TCollection_ExtendedString("a")), STEPCAFControl_Reader()
    reader.ReadFile(str(tmp_path / "a.step"))
    reader.Transfer(document)
    tool, colour = XCAFDoc_DocumentTool.ColorTool_s(document.Main()), Quantity_Color()
    found = [
        (face.geomType(), tuple(round(share, 4) for share in colour.Values(Quantity_TOC_sRGB)))
        for face in cq.Shape.cast(reader.Reader().OneShape()).Faces()
        if tool.GetColor(face.wrapped, XCAFDoc_ColorSurf, colour)
    ]
    assert found == [("CYLINDER", BLUE)]
