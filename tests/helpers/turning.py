"""Turns a jointed drive through the Assembly workbench's own solver."""

from helpers.assemblies import Rotation, Vector, at

from BallScrewWorkbench.document.assembly import joints
from BallScrewWorkbench.document.assembly.stand_ins import frame_of, stand_ins


def station(drive, role="nut"):
    return drive.Placement.inverse().multiply(stand_ins(drive)[role].Placement).Base.z


def travel_of_one_turn(drive, role="shaft"):
    """Turns a part once by the right-hand rule about the axis, as a motor would, in steps."""
    frame, turned = frame_of(drive), stand_ins(drive)[role]
    assembly = joints.assembly_of(frame)
    stator = frame if role == "shaft" else drive.Document.getObject(f"{drive.Name}Carrier")
    start = station(drive)
    motor = joints.add_joint(assembly, "Fixed", stator, turned, "Motor")
    for _ in range(6):
        motor.Placement1 = motor.Placement1 * at(rotation=Rotation(Vector(0, 0, 1), 60))
        assert assembly.solve() == 0
    drive.Document.removeObject(motor.Name)
    drive.Document.recompute()
    return station(drive) - start
