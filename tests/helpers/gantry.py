"""A gantry on two screws, jointed in an Assembly."""

from types import SimpleNamespace

from helpers.assemblies import TOP, Vector, at, box, sfu

from BallScrewWorkbench import api
from BallScrewWorkbench.document.assembly import joints
from BallScrewWorkbench.document.assembly.stand_ins import stand_ins


def gantry(document, right=(), jointed=True):
    """`right` are the keys of [screw] in which the second drive differs."""
    bed = box(document, "Bed", (900, 600, 20), (-100, -300, -20))
    beam = box(document, "Beam", (80, 500, 20), (-40, -250, 45))
    drives = []
    for name, across, screw in (("Left", 200, ()), ("Right", -200, right)):
        drive = api.create_drive(document, sfu(screw=screw, name=name, motion={"mass": 40}))
        api.attach(drive, (bed, TOP))
        drive.AttachedOffset = at(across)
        drives.append(drive)
    document.recompute()
    made = SimpleNamespace(bed=bed, beam=beam, left=drives[0], right=drives[1], drives=drives)
    for drive in drives if jointed else ():
        made.assembly = api.add_to_assembly(drive, carried=[beam])
    return made


def nut_x(drive):
    return stand_ins(drive)["nut"].Placement.Base.x


def push(assembly, base, component, distance, along=(1, 0, 0), steps=4):
    """Moves a component as a hand would: the solver takes along all that is jointed to it."""
    hand = joints.add_joint(assembly, "Fixed", base, component, "Hand")
    for _ in range(steps):
        hand.Placement1 = at(*(Vector(*along) * (distance / steps))) * hand.Placement1
        assert assembly.solve() == 0
    assembly.Document.removeObject(hand.Name)
