"""OpenCASCADE's own reader finds each face's colour in a user's solid."""

import cadquery as cq
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import (
    XCAFDoc_ColorSurf,
    XCAFDoc_ColorTool,
    XCAFDoc_DocumentTool,
    XCAFDoc_ShapeTool,
)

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
    labels, found = TDF_LabelSequence(), []
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetShapes(labels)
    for label in labels:
        faces, colour = TDF_LabelSequence(), Quantity_Color()
        XCAFDoc_ShapeTool.GetSubShapes_s(label, faces)
        for face in faces:
            assert XCAFDoc_ColorTool.GetColor_s(face, XCAFDoc_ColorSurf, colour)
            shares = tuple(round(share, 4) for share in colour.Values(Quantity_TOC_sRGB))
            found.append((cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(face)).geomType(), shares))
    assert found == [("CYLINDER", BLUE)]
