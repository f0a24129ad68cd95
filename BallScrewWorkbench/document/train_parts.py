"""Motor, coupling, pulley, belt and mount objects.

Their shapes depend on one another and on the shaft end, so each holds a copy of the settings that
shape the drive. With it, one that is taken out of its drive stays as it is.
"""

import json
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..catalog.library import Catalog
from ..catalog.part import Part
from ..catalog.rows import from_row, to_row
from ..design.criteria import Criteria
from ..design.design import Design
from ..design.duty import Motion
from ..design.files.reading import design_from_dict
from ..design.files.writing import design_to_dict
from ..design.part_kinds import ROLES, Role, parts_of_design
from ..errors import InputError
from ..i18n import tr
from ..reports.parts_list.mass import recipe_mass
from ..solids.motor import motor_recipe
from ..solids.recipe import Recipe
from ..solids.train import train_recipe
from .part_feature import PartFeature
from .storage.properties import assign, ensure_plain


class TrainPart(PartFeature):
    def ensure_properties(self, obj: Any) -> None:
        doc = tr("The part's role in its drive.")
        ensure_plain(obj, "String", "DriveRole", "Base", doc, "Hidden")
        doc = tr("The drive's settings, from which the part's shape follows.")
        ensure_plain(obj, "String", "DriveSettings", "Base", doc, "Hidden")
        super().ensure_properties(obj)

    def inputs(self, obj: Any) -> list[str]:
        return []

    def follow(self, obj: Any, design: Design, role: Role) -> None:
        screw = replace(design.screw, position=0.0, incline=0.0)
        shaping = replace(
            design, name="", screw=screw, motion=Motion(), moves=(), loads=(), checks=Criteria()
        )
        assign(obj, "DriveRole", role.name)
        assign(obj, "DriveSettings", _encode(shaping))

    def design(self, obj: Any) -> Design:
        try:
            return _decode(obj.DriveSettings)
        except (ValueError, TypeError, KeyError) as error:
            raise InputError(
                tr("The stored DriveSettings cannot be read: {cause}", cause=error)
            ) from None

    def row(self, obj: Any) -> Part:
        row: Part = ROLES[obj.DriveRole].row(self.design(obj))
        return row

    def recipe(self, obj: Any) -> Recipe:
        return train_recipe(self.design(obj), ROLES[obj.DriveRole])

    def mass(self, obj: Any) -> float | None:
        return self.row(obj).mass or super().mass(obj)

    def rebuild(self, obj: Any) -> None:
        recipe = self.recipe(obj)
        self._build(obj, recipe, self.row(obj))
        assign(obj, "Designation", recipe.name)


@lru_cache(maxsize=256)
def _encode(design: Design) -> str:
    rows = [to_row(row) for row in parts_of_design(design).values()]
    return json.dumps({"design": design_to_dict(design, embed=False), "rows": rows})


@lru_cache(maxsize=256)
def _decode(text: str) -> Design:
    stored = json.loads(text)
    rows = [from_row(row) for row in stored["rows"]]
    return design_from_dict(stored["design"], Catalog(dict.fromkeys(rows)), known=rows)


class Motor(TrainPart):
    type_name = "Motor"

    def mass(self, obj: Any) -> float | None:
        """Also of one that is not drawn."""
        motor = self.design(obj).motor_part
        return super().mass(obj) or (recipe_mass(motor_recipe(motor)) if motor else None)


class Coupling(TrainPart):
    type_name = "Coupling"


class Pulley(TrainPart):
    type_name = "Pulley"


class Belt(TrainPart):
    type_name = "Belt"


class Mount(TrainPart):
    type_name = "Mount"


TRAIN_PROXIES = (Motor, Coupling, Pulley, Belt, Mount)
