"""STEP and STL files of placed parts, from any kernel."""

import os
import struct
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from typing import Any

import numpy as np

from ..design.pose import Pose
from ..errors import InputError, KernelError
from ..files import replacing
from ..i18n import tr
from ..solids.recipe import PlacedRecipe
from ..solids.thread.profile import Array
from .builder import Builder
from .mesh import DEVIATION, body_mesh
from .products import (
    Assembly,
    KernelSolid,
    Occurrence,
    Piece,
    Triangles,
    placed_pieces,
    product_of,
    products_in,
)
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


def flat_assembly(name: str, parts: Sequence[PlacedRecipe]) -> Assembly:
    members = (Occurrence(p.recipe.name, product_of(p.recipe), p.pose) for p in solid_parts(parts))
    return Assembly(name, tuple(members))


def write_step(
    builder: Builder[Any],
    name: str,
    parts: Sequence[PlacedRecipe],
    path: Target,
    progress: Progress = lambda share: None,
) -> None:
    """An assembly of named, coloured parts. A part of several bodies is a sub-assembly."""
    write_assembly_step(builder, flat_assembly(name, parts), path, progress)


def write_stl(
    builder: Builder[Any],
    parts: Sequence[PlacedRecipe],
    path: Target,
    progress: Progress = lambda share: None,
) -> None:
    """A binary file in which each body is a closed mesh."""
    write_assembly_stl(builder, flat_assembly("", parts), path, progress)


def write_assembly_step(
    builder: Builder[Any], whole: Assembly, path: Target, progress: Progress
) -> None:
    total = sum(isinstance(product, Piece) for product in products_in(whole))
    done = iter(range(total))
    with replacing(path) as draft, draft.open("wb") as file:
        scratch = draft.with_name("solid.step" if draft.stem.lower() != "solid" else "body.step")

        def piece_step(piece: Piece) -> bytes:
            progress(next(done) / total)
            given = piece.geometry
            assert not isinstance(given, Triangles), "STEP holds no mesh"
            solid = given.shape if isinstance(given, KernelSolid) else builder.solid(given)
            try:
                with _silenced():
                    builder.export_step(solid, scratch)
            except Exception as error:  # OpenCASCADE's errors share no narrower base
                message = tr("Cannot write {path}: {cause}.", path=path, cause=error)
                raise KernelError(message) from error
            text = scratch.read_bytes()
            scratch.unlink()
            return text

        write_assembly(file, whole, piece_step)
        progress(1.0)


def write_assembly_stl(
    builder: Builder[Any], whole: Assembly, path: Target, progress: Progress
) -> None:
    pieces = list(placed_pieces(whole))
    meshed: dict[KernelSolid, Array] = {}

    def batches(piece: Piece) -> Iterable[Array]:
        given = piece.geometry
        if isinstance(given, Triangles):
            return [given.corners]
        if not isinstance(given, KernelSolid):
            return body_mesh(builder, given)
        if given not in meshed:
            # A kernel keeps its mesh in the shape, so it gets a copy.
            copy = builder.from_brep(builder.to_brep(given.shape))
            meshed[given] = builder.triangles(copy, DEVIATION)
        return [meshed[given]]

    count = 0
    with replacing(path) as draft, draft.open("wb") as file:
        file.write(_STL_HEADER + bytes(4))
        for done, (piece, poses) in enumerate(pieces):
            progress(done / len(pieces))
            for triangles in batches(piece):
                facets = _facets(reduce(_placed, poses, triangles))
                file.write(facets.tobytes())
                count += len(facets)
        file.seek(len(_STL_HEADER))
        file.write(struct.pack("<I", count))
        progress(1.0)


def _placed(triangles: Array, pose: Pose) -> Array:
    x, y, z = (triangles[..., [axis]] for axis in range(3))
    # Term by term, since a matrix product may round one point differently in two places.
    placed = x * pose.x_axis + y * np.cross(pose.z_axis, pose.x_axis) + z * pose.z_axis
    return np.asarray(placed + pose.origin)


def _facets(triangles: Array) -> np.ndarray:
    corners = triangles.astype(np.float32) + np.float32(0)  # no negative zero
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
