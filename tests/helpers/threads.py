"""Every distinct thread of the catalogues, and what must hold for each. Needs FreeCAD."""

import math
import random
from dataclasses import replace

import FreeCAD
import Part
import pytest
from helpers.stl import enclosed_volume, is_watertight, read_triangles

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.pose import Pose
from BallScrewWorkbench.design.screw import Screw
from BallScrewWorkbench.kernels import freecad as kernel
from BallScrewWorkbench.solids.recipe import Body, Cut, Cylinder, PlacedRecipe, Recipe, Threaded
from BallScrewWorkbench.solids.thread.form import thread_form
from BallScrewWorkbench.solids.thread.unrolled import groove_volume

OPEN_ENDS = ((True, True), (False, True), (True, False), (True, True), (False, False))


def catalogue_threads(seed=103):
    """(name, form, length), at a seeded hand and a seeded length of no whole number of turns."""
    names = {}
    for nut in load_catalog().nuts:
        names.setdefault(replace(thread_form(nut, Screw()), notes=()), nut.name)
    for form, name in names.items():
        chance = random.Random(f"{seed} {name}")
        length = round(form.lead * chance.uniform(1.2, 3.5) + 2 * form.pitch, 3)
        yield name, replace(form, left_hand=chance.random() < 0.5), length


def form_of(name, **screw):
    return thread_form(load_catalog().nut(name), Screw(**screw))


def on_helix(form, diameter, z):
    """A point of the groove that crosses +X at z = 0."""
    angle = z / form.lead * math.tau * (-1 if form.left_hand else 1)
    return FreeCAD.Vector(diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle), z)


def rod(form, length, start=0.0, open_ends=(False, False)):
    base = Cylinder(form.outer_diameter, (0, 0, start), (0, 0, start + length))
    return Threaded(base, form, start, start + length, open_ends=open_ends)


def sleeve(form, length, start=0.0):
    ends = (0, 0, start), (0, 0, start + length)
    base = Cut(Cylinder(2 * form.bore_diameter, *ends), (Cylinder(form.bore_diameter, *ends),))
    return Threaded(base, form, start, start + length, internal=True)


def recipe_of(solid):
    return Recipe("Part", (Body("Body", solid, (0.5, 0.5, 0.5)),))


def shape_of(solid):
    return kernel.build(recipe_of(solid))


def assert_sound(thread):
    """One valid solid, whose grooves have the analytic volume."""
    shape = shape_of(thread)
    assert shape.ShapeType == "Solid"
    assert shape.isValid()
    removed = shape_of(thread.base).Volume - shape.Volume
    assert removed == pytest.approx(groove_volume(thread), rel=0.005, abs=1e-6)
    return shape


def assert_exports(thread, folder):
    volume, parts = shape_of(thread).Volume, [PlacedRecipe("part", recipe_of(thread), Pose())]
    kernel.write_step("Thread", parts, folder / "thread.step")
    (read,) = Part.read(str(folder / "thread.step")).Solids
    assert read.isValid()
    assert read.Volume == pytest.approx(volume, rel=1e-5)
    kernel.write_stl(parts, folder / "thread.stl")
    triangles = read_triangles(folder / "thread.stl")
    assert is_watertight(triangles)
    assert enclosed_volume(triangles) == pytest.approx(volume, rel=0.01)


def assert_cuttable(thread):
    """A box takes a quarter, through the axis and the seam, off the first part of the length."""
    shape, size = shape_of(thread).copy(), 2 * thread.form.bore_diameter
    corner = FreeCAD.Vector(0, 0, thread.start - 1)
    box = Part.makeBox(size, size, 1 + 0.61 * (thread.end - thread.start), corner)
    rest, taken = shape.cut(box), shape.common(box)
    assert rest.isValid()
    assert len(rest.Solids) == 1
    assert taken.Volume == pytest.approx(0.61 / 4 * shape.Volume, rel=0.1)
    assert rest.Volume + taken.Volume == pytest.approx(shape.Volume, rel=1e-4)
