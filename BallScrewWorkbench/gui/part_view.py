"""How a part is shown.

A helical thread needs no display of its own: its laps share their faces, so FreeCAD meshes one.
"""

import json
import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..document.feature import is_newer, type_of
from ..errors import InputError
from .icons import icon
from .view_base import View

if TYPE_CHECKING:
    from ..solids.recipe import Body, Circle, Recipe
    from .cosmetic_thread import Sleeve

_CIRCLE_POINTS = 96
_DASH_AND_DOT = 0xFF18
_THREAD_LINE_SHADE = 0.55  # of the body's colour
_LINE_STYLE = ("LineColor", "PointColor", "LineWidth", "PointSize")


class PartView(View):
    _colours: object = None  # the recipe's, when they were last applied; a user may change them
    _plain_lines: dict[str, Any] | None = None
    _has_thread = False
    _circles: Any = None
    _sleeve: "Sleeve | None" = None

    def getIcon(self) -> str:
        return icon(type_of(self.obj).lower())

    def updateData(self, obj: Any, name: str) -> None:
        if name == "ShapeKey" and "Restore" not in obj.State:
            self._paint_bodies(obj)
        elif name == "CosmeticThread" and "Restore" not in obj.State:
            self._show_cosmetic_thread(obj)

    def finishRestoring(self) -> None:
        """The file holds colours and line styles, but no drawn circles or cosmetic thread."""
        if self.obj is None:
            return
        self._show_cosmetic_thread(self.obj)
        if recipe := _recipe(self.obj):
            self._colours = [body.colour for body in recipe.bodies]
            self._has_thread = _has_thread(recipe.bodies)
            self._draw(self.obj.ViewObject, recipe.circles)

    def paint(self, obj: Any) -> None:
        self._paint_bodies(obj)
        self._show_cosmetic_thread(obj)

    def _show_cosmetic_thread(self, obj: Any) -> None:
        stored = "" if is_newer(obj) else getattr(obj, "CosmeticThread", "")
        if not stored and self._sleeve is None:
            return
        from ..solids.cosmetic import CosmeticThread
        from .cosmetic_thread import Sleeve

        self._sleeve = self._sleeve or Sleeve(obj.ViewObject)
        self._sleeve.show(CosmeticThread(**json.loads(stored)) if stored else None)

    def _paint_bodies(self, obj: Any) -> None:
        if recipe := _recipe(obj):
            self._colour(obj, recipe.bodies)
            self._style_lines(obj.ViewObject, recipe.bodies)
            self._draw(obj.ViewObject, recipe.circles)

    def _colour(self, obj: Any, bodies: Sequence["Body"]) -> None:
        colours = [body.colour for body in bodies]
        if len(bodies) > 1:
            obj.ViewObject.DiffuseColor = [
                colour
                for colour, solid in zip(colours, obj.Shape.Solids, strict=False)
                for _ in range(solid.countElement("Face"))
            ]
        elif bodies and colours != self._colours:
            obj.ViewObject.ShapeColor = colours[0]
        self._colours = colours

    def _style_lines(self, view: Any, bodies: Sequence["Body"]) -> None:
        """In the usual heavy lines, a thread seen from afar would be a black bar."""
        had_thread, self._has_thread = self._has_thread, _has_thread(bodies)
        if self._has_thread == had_thread:
            return
        if self._has_thread:
            self._plain_lines = {name: getattr(view, name) for name in _LINE_STYLE}
            shade = tuple(_THREAD_LINE_SHADE * share for share in bodies[0].colour)
            style = dict(zip(_LINE_STYLE, (shade, shade, 1, 1), strict=True))
        else:
            usual = ((0.1, 0.1, 0.1), (0.1, 0.1, 0.1), 2, 2)
            style = self._plain_lines or dict(zip(_LINE_STYLE, usual, strict=True))
        for name, value in style.items():
            setattr(view, name, value)

    def _draw(self, view: Any, circles: Sequence["Circle"]) -> None:
        if not circles and self._circles is None:
            return
        from pivy import coin

        if self._circles is None:
            self._circles = coin.SoSeparator()
            self._circles.setName("BoltCircles")
            for mode in view.SwitchNode.getChildren():  # so that they hide with the part
                mode.addChild(self._circles)
        angles = [math.tau * step / _CIRCLE_POINTS for step in range(_CIRCLE_POINTS + 1)]
        points = [
            (circle.diameter / 2 * math.cos(angle), circle.diameter / 2 * math.sin(angle), circle.z)
            for circle in circles
            for angle in angles
        ]
        self._circles.removeAllChildren()
        if not points:
            return
        nodes = coin.SoPickStyle(), coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
        picking, light, colour, line = nodes
        picking.style, light.model = coin.SoPickStyle.UNPICKABLE, coin.SoLightModel.BASE_COLOR
        colour.rgb, line.linePattern, line.lineWidth = (0.1, 0.1, 0.1), _DASH_AND_DOT, 2
        coordinates, lines = coin.SoCoordinate3(), coin.SoLineSet()
        coordinates.point.setValues(0, len(points), points)
        lines.numVertices.setValues(0, len(circles), [len(angles)] * len(circles))
        for node in (*nodes, coordinates, lines):
            self._circles.addChild(node)


def paint(obj: Any) -> None:
    """Gives each body of a part its own colour, and draws its marked circles and thread."""
    obj.ViewObject.Proxy.paint(obj)


def _recipe(obj: Any) -> "Recipe | None":
    try:
        recipe: Recipe = obj.Proxy.recipe(obj)
    except (InputError, AttributeError):  # bad input, or an object that has lost its proxy
        return None
    return recipe


def _has_thread(bodies: Sequence["Body"]) -> bool:
    from ..solids.recipe import Threaded

    return any(isinstance(body.solid, Threaded) and not body.solid.internal for body in bodies)
