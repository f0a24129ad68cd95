"""Builds and exports a threaded rod in FreeCAD: solids.py FOLDER ours|swept|cache LENGTH"""

import sys
from pathlib import Path

import FreeCAD
import Part
from measuring import DIAMETER, LEAD, Figures, peak_memory

from BallScrewWorkbench.catalog.nut import Nut
from BallScrewWorkbench.design.pose import Pose
from BallScrewWorkbench.design.screw import Screw
from BallScrewWorkbench.kernels import freecad as kernel
from BallScrewWorkbench.kernels.mesh import DEVIATION, WIDEST_STEP
from BallScrewWorkbench.solids.recipe import Body, Cylinder, PlacedRecipe, Recipe, Threaded
from BallScrewWorkbench.solids.thread.form import thread_form
from BallScrewWorkbench.solids.thread.profile import profile


def swept_rod(length: float) -> Part.Shape:
    """A V groove as deep as ours, made the way FreeCAD's addons make threads."""
    radius, depth = DIAMETER / 2, 1.65
    corners = [(radius - depth, 0), (radius + 0.2, -1.1), (radius + 0.2, 1.1), (radius - depth, 0)]
    outline = Part.makePolygon([FreeCAD.Vector(x, 0, z) for x, z in corners])
    helix = Part.makeLongHelix(LEAD, length + 2 * LEAD, radius)
    groove = Part.Wire(helix.Edges).makePipeShell([outline], True, True)
    groove.translate(FreeCAD.Vector(0, 0, -LEAD))
    groove.rotate(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), 90)  # its joints off the rod's seam
    return Part.makeCylinder(radius, length).cut(groove)


def our_rod(length: float) -> Recipe:
    nut = Nut(designation="1605", nominal_diameter=DIAMETER, lead=LEAD, ball_diameter=3.175)
    rod = Cylinder(DIAMETER, (0, 0, 0), (0, 0, length))
    thread = Threaded(rod, thread_form(nut, Screw()), 0, length)
    return Recipe("Rod", (Body("Rod", thread, (0.7, 0.7, 0.7)),))


def build_afresh(length: float) -> Part.Shape:
    kernel.BUILDER.solid.cache_clear()
    profile.cache_clear()
    return kernel.build(our_rod(length))


def main(folder: Path, case: str, length: float) -> None:
    figures, step, stl = Figures(), folder / "rod.step", folder / "rod.stl"
    if case == "cache":
        for count in range(1, 501):
            kernel.build(our_rod(length + count / 7))
            if count in (1, 100, 500):
                figures[f"peak MB after {count}"] = peak_memory()
        figures.save(folder)
        return
    if case == "ours":
        shape = figures.time("build", lambda: build_afresh(length), runs=5)
        parts = [PlacedRecipe("shaft", our_rod(length), Pose())]
        figures.time("STEP", lambda: kernel.write_step("Rod", parts, step))
        figures.time("STL", lambda: kernel.write_stl(parts, stl))
    else:
        import MeshPart

        shape = figures.time("build", lambda: swept_rod(length))
        figures.time("STEP", lambda: shape.exportStep(str(step)))
        fineness = {"LinearDeflection": DEVIATION, "AngularDeflection": 2 * WIDEST_STEP}
        figures.time("STL", lambda: MeshPart.meshFromShape(Shape=shape, **fineness).write(str(stl)))
    figures["valid"] = figures.time("validity check", shape.isValid)
    figures["solids"] = len(shape.Solids)
    figures["volume cm³"] = shape.Volume / 1000
    figures.note_files(step, stl)
    figures.save(folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], float(sys.argv[3]))
