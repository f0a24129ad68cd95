"""Shows a cosmetic thread as a see-through sleeve of shadows on the part's plain face.

The face gives the colour, the lighting and the selection's highlight, and takes every click. The
sleeve has the same few triangles at any length. Its texture is one pitch, and its mipmaps fade to
an even shade from afar, where lines or solid grooves would give a moiré pattern.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from pivy import coin

from ..solids.cosmetic import CosmeticThread
from ..solids.thread.profile import Array

_FACETS = 48
_TEXELS = 256  # in one pitch
_TRILINEAR = 0.82  # Coin's texture quality; above 0.85 it is anisotropic, and slow in software
_IN_BORE = 0.985  # of the radius, to clear the chords with which FreeCAD meshes a bore
_RIM_WIDTH = 0.035  # of the pitch, with its soft edges


class _Texture:
    """One pitch of black, more or less opaque."""

    def __init__(self) -> None:
        self.image, self.shift = coin.SoTexture2(), coin.SoTexture2Transform()

    def fill(self, darkness: Array) -> None:
        # Begun where its halves are equally dark, it is even once a pitch is under two pixels.
        sums = np.cumsum(np.concatenate([[0], darkness]))
        halves = sums[_TEXELS // 2 :] - sums[: _TEXELS // 2 + 1]
        first = int(np.abs(halves - sums[-1] / 2).argmin())
        self.shift.translation.setValue(-first / _TEXELS, 0)
        texels = " ".join(str(round(255 * each)) for each in np.roll(darkness, -first).tolist())
        self.image.image.set(f"{_TEXELS} 1 2 {texels}")  # width, height, grey and alpha


class Sleeve:
    """Its nodes lie within the view's display modes, so links show them and they hide with it."""

    def __init__(self, view: Any) -> None:
        self._points, self._places = coin.SoCoordinate3(), coin.SoTextureCoordinate2()
        self._shadows, self._rims = _Texture(), _Texture()
        self._switches: list[Any] = []
        self._section: object = None
        modes = list(view.SwitchNode.getChildren())
        shaded = [mode for mode in modes if _holds(mode, "SoBrepFaceSet")]
        for mode in modes:
            # Flat Lines contains the Shaded mode, and would draw the shadows twice.
            if mode in shaded and not any(mode.findChild(other) >= 0 for other in shaded):
                mode.addChild(self._drawn_with(self._shadows))
            elif mode not in shaded and _holds(mode, "SoBrepEdgeSet"):
                mode.addChild(self._drawn_with(self._rims))

    def show(self, thread: CosmeticThread | None) -> None:
        for switch in self._switches:
            switch.whichChild = 0 if thread else coin.SO_SWITCH_NONE
        if thread is None:
            return
        points, places = zip(*_corners(thread), strict=True)
        self._points.point.setValues(0, len(points), points)
        self._places.point.setValues(0, len(places), places)
        section = thread.groove_share, thread.is_trapezoidal, thread.internal
        if section != self._section:
            self._section = section
            self._shadows.fill(_shadows(thread))
            self._rims.fill(_rims(thread))

    def _drawn_with(self, texture: _Texture) -> Any:
        picking, light, sides = coin.SoPickStyle(), coin.SoLightModel(), coin.SoShapeHints()
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        sides.shapeType = coin.SoShapeHints.UNKNOWN_SHAPE_TYPE
        quality, binding = coin.SoComplexity(), coin.SoMaterialBinding()
        quality.textureQuality, binding.value = _TRILINEAR, coin.SoMaterialBinding.OVERALL
        offset = coin.SoPolygonOffset()  # or the face's edges would streak through it
        offset.factor, offset.units = -0.5, -2
        strip = coin.SoTriangleStripSet()
        strip.numVertices.setValue(2 * (_FACETS + 1))
        sleeve, switch = coin.SoSeparator(), coin.SoSwitch()
        sleeve.setName("CosmeticThread")
        for node in (picking, light, sides, quality, binding, texture.image, texture.shift):
            sleeve.addChild(node)
        for node in (offset, self._points, self._places, strip):
            sleeve.addChild(node)
        switch.addChild(sleeve)
        self._switches.append(switch)
        return switch


def _holds(group: Any, type_name: str) -> bool:
    search = coin.SoSearchAction()
    search.setType(coin.SoType.fromName(type_name))
    search.setSearchingAll(True)
    search.apply(group)
    return search.getPath() is not None


def _corners(
    thread: CosmeticThread,
) -> Iterator[tuple[tuple[float, float, float], tuple[float, float]]]:
    """Each with its place in the texture, which counts pitches from a groove's centre."""
    step, pitch = math.tau / _FACETS, abs(thread.lead) / thread.starts
    radius = thread.diameter / 2 * (_IN_BORE if thread.internal else 1 / math.cos(step / 2))
    for facet in range(_FACETS + 1):
        angle = (facet + 0.5) * step
        for z in (thread.end, thread.start):
            pitches = (z - thread.lead * angle / math.tau) / pitch
            yield (radius * math.cos(angle), radius * math.sin(angle), z), (pitches, 0.5)


def _across(thread: CosmeticThread) -> Array:
    """For each texel, where it lies in the groove: the rims are at -1 and 1."""
    place = (np.arange(_TEXELS) + 0.5) / _TEXELS
    if thread.internal and thread.is_trapezoidal:  # its ridge lies where the shaft's groove does
        return (2 * place - 1) / (1 - thread.groove_share)
    return np.asarray(2 * (place - np.round(place)) / thread.groove_share)


def _rims(thread: CosmeticThread) -> Array:
    across = _across(thread)
    per_pitch = np.abs(across).max()  # half a pitch, in half widths of the groove
    distance = np.abs(np.abs(across) - 1) / (2 * per_pitch)
    return np.asarray(np.clip(2 - 4 * distance / _RIM_WIDTH, 0, 0.9))


def _shadows(thread: CosmeticThread) -> Array:
    """Darkest on one flank, as if the light came along the screw."""
    across = _across(thread)
    if thread.is_trapezoidal:
        shade = np.select([across < -0.5, across > 0.5], [0.75, 0.25], 0.5)
    else:
        shade = np.interp(across, [-1, -0.5, 0, 0.6, 1], [0.8, 0.68, 0.48, 0.14, 0.3])
    return np.asarray(np.maximum(np.where(np.abs(across) < 1, shade, 0), 0.7 * _rims(thread)))
