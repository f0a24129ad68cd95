"""Designs for drawings, and readers of DXF and PDF that share nothing with the writers."""

import re
import subprocess
from pathlib import Path

from helpers import needs

from BallScrewWorkbench import api


def design(nut, drive_end, far_end, name="Axis", **screw):
    length = {} if "thread_length" in screw else {"stroke": 600}
    return api.design_from_dict(
        {
            "format": 1,
            "name": name,
            "screw": {"nut": nut} | length | screw,
            "supports": {"drive_end": drive_end, "far_end": far_end},
        }
    )


def dxf_entities(path):
    """Each entity as a dict by group code; code 0 is its type."""
    lines = Path(path).read_text(encoding="cp1252").splitlines()
    groups = list(zip(map(int, lines[::2]), lines[1::2], strict=True))
    assert groups[-1] == (0, "EOF")
    entities = []
    for code, value in groups[groups.index((2, "ENTITIES")) + 1 : -2]:
        if code == 0:
            entities.append({})
        entities[-1][code] = value
    return entities


def dxf_texts(path):
    texts = (entity[1] for entity in dxf_entities(path) if entity[0] == "TEXT")
    return [re.sub(r"\\U\+(\w{4})", lambda code: chr(int(code[1], 16)), text) for text in texts]


def dxf_lines(path, layer):
    """(x1, y1, x2, y2) of each line on a layer."""
    return [
        tuple(float(entity[code]) for code in (10, 20, 11, 21))
        for entity in dxf_entities(path)
        if entity[0] == "LINE" and entity[8] == layer
    ]


def pdf_text(path):
    done = subprocess.run(
        [needs.program("pdftotext"), "-raw", "-enc", "UTF-8", path, "-"], capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")
    return done.stdout.decode()


def pdf_ink(path, dots_per_mm=4):
    """The set of dark dots on a PDF's page, as (x, y) in dots from its lower left corner."""
    command = [needs.program("pdftoppm"), "-gray", "-r", str(25.4 * dots_per_mm), path]
    _, size, _, dots = subprocess.run(command, capture_output=True, check=True).stdout.split(
        b"\n", 3
    )
    width, height = map(int, size.split())
    dark = re.finditer(rb"[\x00-\xb0]", dots)
    return {(dot.start() % width, height - 1 - dot.start() // width) for dot in dark}


def delete_page(page):
    """In an undo step, as the Delete command does: without one, 1.0.0 crashes on any full page."""
    document = page.Document
    document.openTransaction("Delete")
    document.removeObject(page.Name)
    document.commitTransaction()


def assert_inked(ink, dxf):
    """A printed page has ink on every line of the DXF file."""

    def is_inked(x, y):
        return any((int(4 * x) + i, int(4 * y) + j) in ink for i in (-1, 0, 1) for j in (-1, 0, 1))

    for layer in ("OUTLINE", "THIN"):
        lines = dxf_lines(dxf, layer)
        middles = [((x1 + x2) / 2, (y1 + y2) / 2) for x1, y1, x2, y2 in lines]
        assert len(middles) > 100
        assert [middle for middle in middles if not is_inked(*middle)] == []
