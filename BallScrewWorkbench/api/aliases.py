"""Names for what the public functions accept. FreeCAD's types are quoted, so none is imported."""

import os
from typing import TYPE_CHECKING, TypeAlias

from ..design.design import Design

if TYPE_CHECKING:
    from FreeCAD import Document, DocumentObject

FilePath: TypeAlias = str | os.PathLike[str]
# A number in mm, or a text with its unit, such as "1 in".
Length: TypeAlias = float | str
# An object and the name of something in it: (bed, "Face6"), (bed, "Edge2") or (pair, "1.Nut.").
SubElement: TypeAlias = "tuple[DocumentObject, str]"
Reference: TypeAlias = "DocumentObject | SubElement"
# A design, or a drive, a part or a link in a document.
Subject: TypeAlias = "Design | DocumentObject"
# Any open document. The type admits `FreeCAD.ActiveDocument`, but None raises InputError.
OpenDocument: TypeAlias = "Document | None"
