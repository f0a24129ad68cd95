"""Reads an exported STEP file back, with FreeCAD's importer and as text."""

import re

import FreeCAD
import Import
import Part
import pytest


def _text(path):
    def plain(run):
        return bytes.fromhex(run[1]).decode("utf-16-be")

    return re.sub(r"\\X2\\(\w+)\\X0\\", plain, path.read_text("ascii"))


def product_names(path):
    return re.findall(r"=PRODUCT\('((?:[^']|'')*)'", _text(path))


def stored_solids(path):
    return len(re.findall(r"=(?:MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS)\(", _text(path)))


def colours(path):
    found = re.findall(r"COLOUR_RGB\('',(.*)\)", _text(path))
    return {tuple(round(float(share), 2) for share in text.split(",")) for text in found}


def imported_tree(path):
    """The labels under each label, as FreeCAD's importer makes them."""
    document = FreeCAD.newDocument("Imported")
    Import.insert(str(path), document.Name, useLinkGroup=True, merge=False)
    groups = document.findObjects("App::LinkGroup")
    tree = {group.Label: [each.Label for each in group.ElementList] for group in groups}
    FreeCAD.closeDocument(document.Name)
    return tree


def assert_holds(path, shapes):
    """The file has the solids of these shapes and no others: volume, centre and inertia."""

    def measures(solid):
        inertia = (n / solid.Volume for n in solid.MatrixOfInertia.A[:11])
        return [solid.Volume, *solid.CenterOfMass, *inertia]

    written = [measures(solid) for solid in Part.read(str(path)).Solids]
    for expected in (measures(solid) for shape in shapes for solid in shape.Solids):
        close = pytest.approx(expected, rel=1e-5, abs=1e-2)
        written.remove(next((each for each in written if each == close), expected))
    assert written == []


def shown(root, subname=""):
    """By FreeCAD's own account."""
    return Part.getShape(root, subname)


def shown_in(assembly):
    """The solids of an Assembly's visible bodies, links and drives."""
    shapes = []
    for each in assembly.Group:
        if each.TypeId == "App::Part":
            for drive in (held for held in each.Group if hasattr(held, "Verdict")):
                parts = (part for part in drive.Group if part.Visibility)
                shapes += [shown(assembly, f"{each.Name}.{drive.Name}.{p.Name}.") for p in parts]
        elif each.TypeId == "App::Link" or each.isDerivedFrom("Part::Feature"):
            shapes += [shown(assembly, f"{each.Name}.")] if each.Visibility else []
    return shapes
