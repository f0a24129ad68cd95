"""ballscrew build"""

import importlib.util
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..checks.run import run_checks
from ..design.design import Design
from ..design.layout.installing import install
from ..design.layout.poses import resting_pose
from ..design.pose import Pose
from ..errors import InputError, KernelError
from ..files import replacing
from ..reports.text import render_text
from ..solids.drive import drive_parts
from .freecad_process import run_job
from .inputs import is_document, read_design, read_document
from .locate import SETTING, find_freecad
from .output import complain, require_ending


def build(options: Namespace) -> int:
    if is_document(options):
        return _export_document(options)
    output = Path(options.output)
    ending = output.suffix.lower()
    require_ending("-o", options.output, ".step", ".stp", ".FCStd", ".stl")
    if ending == ".fcstd" and options.kernel == "cadquery":
        raise InputError("Only FreeCAD writes .FCStd: leave out --kernel cadquery, or use .step.")
    design = read_design(options)
    report = run_checks(install(design))
    if options.real_threads:
        design = replace(design, screw=replace(design.screw, thread="helical"))
    drive_parts(design)  # refuses what cannot be built, before a kernel is started

    command = None if options.kernel == "cadquery" else find_freecad()
    if command:
        # Our own draft, so that a FreeCAD that dies half-way leaves nothing behind.
        with replacing(output) as draft:
            run_job(command, "build", design, writes=draft)
    elif options.kernel == "freecad" or ending == ".fcstd":
        raise KernelError(f"FreeCAD was not found. Install it, or set {SETTING} to its path.")
    elif options.kernel or importlib.util.find_spec("cadquery"):
        _build_with_cadquery(design, output)
    else:
        raise KernelError(
            f"No CAD kernel was found. Install FreeCAD (or set {SETTING} to its path), "
            'or install CadQuery from the project\'s folder: pip install ".[cadquery]"'
        )
    print(render_text(report).rstrip("\n"))
    print(f"\nWrote {output}")
    return 0


def _export_document(options: Namespace) -> int:
    require_ending("-o", options.output, ".step", ".stp", ".stl")
    if options.kernel == "cadquery":
        raise InputError("Only FreeCAD reads .FCStd: leave out --kernel cadquery.")
    source = str(Path(options.file).resolve())
    with replacing(options.output) as draft:
        summary, *notes = read_document(
            options, "export_machine", source, options.real_threads, writes=draft
        )
    for note in notes:
        complain(f"warning: {note}")
    print(f"Wrote {Path(options.output)}\n{summary}")
    return 0


def _build_with_cadquery(design: Design, output: Path) -> None:
    from ..kernels import cadquery as kernel

    world = resting_pose(design)
    parts = [replace(part, pose=_carried(world, part.pose)) for part in drive_parts(design)]
    if output.suffix.lower() == ".stl":
        kernel.write_stl(parts, output)
    else:
        kernel.write_step(design.name, parts, output)


def _carried(frame: Pose, pose: Pose) -> Pose:
    """A pose in the drive's frame, seen from the world."""
    axes = np.array([frame.x_axis, np.cross(frame.z_axis, frame.x_axis), frame.z_axis])
    origin, z_axis, x_axis = np.array([pose.origin, pose.z_axis, pose.x_axis]) @ axes
    return Pose(*(tuple(vector.tolist()) for vector in (origin + frame.origin, z_axis, x_axis)))
