"""STEP and STL files of placed parts, from any kernel."""

import os
import struct
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..design.pose import Pose
from ..errors import InputError, KernelError
from ..files import replacing
from ..i18n import tr
from ..solids.recipe import Body, PlacedRecipe
from ..solids.thread.profile import Array
from .builder import Builder
from .mesh import body_mesh
from .step import write_assembly

Target = str | os.PathLike[str]
Progress = Callable[[float], None]  # takes the share that is done; an exception cancels the work

_STL_HEADER = b"Ball Screw Workbench, mm".ljust(80)
_STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def solid_parts(parts: Sequence[PlacedRecipe]) -> list[PlacedRecipe]:
    """Those that have a shape, of which there must be one."""
    solid = [part for part in parts if part.recipe.bodies]
    if not solid:
        raise InputError(tr("There is nothing to export: no part has known dimensions."))
    return solid


def write_step(
    builder: Builder[Any],
    name: str,
    parts: Sequence[PlacedRecipe],
    path: Target,
    progress: Progress = lambda share: None,
) -> None:
    """An assembly of named, coloured parts. A part of several bodies is a sub-assembly."""
    parts = solid_parts(parts)
    total = sum(len(recipe.bodies) for recipe in {part.recipe for part in parts})
    done = iter(range(total))
    with replacing(path) as draft, draft.open("wb") as file:
        scratch = draft.with_name("solid.step" if draft.stem.lower() != "solid" else "body.step")

        def body_step(body: Body) -> bytes:
            progress(next(done) / total)
            solid = builder.solid(body.solid)
            try:
                with _silenced():
                    builder.export_step(solid, scratch)
            except Exception as error:  # OpenCASCADE's errors share no narrower base
                message = tr("Cannot write {path}: {cause}.", path=path, cause=error)
                raise KernelError(message) from error
            text = scratch.read_bytes()
            scratch.unlink()
            return text

        write_assembly(file, name, parts, body_step)
        progress(1.0)


def write_stl(
    builder: Builder[Any],
    parts: Sequence[PlacedRecipe],
    path: Target,
    progress: Progress = lambda share: None,
) -> None:
    """A binary file in which each body is a closed mesh."""
    bodies = [(body, part.pose) for part in solid_parts(parts) for body in part.recipe.bodies]
    count = 0
    with replacing(path) as draft, draft.open("wb") as file:
        file.write(_STL_HEADER + bytes(4))
        for done, (body, pose) in enumerate(bodies):
            progress(done / len(bodies))
            for triangles in body_mesh(builder, body.solid):
                facets = _facets(triangles, pose)
                file.write(facets.tobytes())
                count += len(facets)
        file.seek(len(_STL_HEADER))
        file.write(struct.pack("<I", count))
        progress(1.0)


def _facets(triangles: Array, pose: Pose) -> np.ndarray:
    x, y, z = (triangles[..., [axis]] for axis in range(3))
    # Term by term, since a matrix product may round one point differently in two places.
    placed = x * pose.x_axis + y * np.cross(pose.z_axis, pose.x_axis) + z * pose.z_axis
    corners = (placed + pose.origin).astype(np.float32) + np.float32(0)  # no negative zero
    first, second, third = corners.swapaxes(0, 1)
    collapsed = (first == second).all(1) | (second == third).all(1) | (third == first).all(1)
    normals = np.cross(second - first, third - first)
    facets = np.zeros(len(corners), _STL_FACET)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    return facets[~collapsed]


@contextmanager
def _silenced() -> Iterator[None]:
    """Hides the statistics that OpenCASCADE prints, past Python, on standard output."""
    try:
        kept = os.dup(1)
    except OSError:  # a program with a window may have no standard output
        yield
        return
    if sys.stdout:
        sys.stdout.flush()
    try:
        with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), 1)
        yield
    finally:
        os.dup2(kept, 1)
        os.close(kept)
