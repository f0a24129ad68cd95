"""What people mean by a column that the catalogues do not have."""

from collections.abc import Collection

from ..parsing.did_you_mean import by_word, misspelt

_MEANINGS = by_word({
    "designation": "model model_no model_number name part part_no part_number type bezeichnung",
    "maker": "manufacturer brand make hersteller",
    "mass": "weight gewicht",
    "note": "notes comment remark remarks",
    "nominal_diameter": "diameter dia d0 nominal_dia screw_diameter shaft_diameter nenndurchmesser",
    "lead": "pitch ph steigung",
    "belt_pitch": "pitch",
    "root_diameter": "root_dia minor_diameter core_diameter kerndurchmesser",
    "outer_diameter": "major_diameter outside_diameter",
    "pitch_diameter": "ball_circle_diameter pitch_circle_diameter bcd",
    "dynamic_rating": "ca cam dynamic_load dynamic_load_rating dynamic_capacity dyn_rating",
    "static_rating": "c0 c0a coa c0am static_load static_load_rating static_capacity stat_rating",
    "permitted_load": "permissible_load allowable_load",
    "stiffness": "rigidity",
    "clearance": "backlash axial_play axial_clearance",
    "max_rpm": "max_speed maximum_rpm",
    "max_length": "maximum_length",
    "dn_limit": "dn dn_value",
    "body_diameter": "nut_diameter",
    "length": "nut_length",
    "bolt_circle": "pcd bolt_circle_diameter",
    "hole_count": "holes number_of_holes",
    "axis_height": "centre_height center_height",
    "bore": "bore_diameter inner_diameter",
})  # fmt: skip
_OTHER_QUANTITY = ("min", "max", "tol", "fit")


def columns_meant(name: str, columns: Collection[str]) -> list[str]:
    """Those of the columns that a name is another word for, or a misspelling of."""
    if name in _MEANINGS:
        return [column for column in _MEANINGS[name] if column in columns]
    stem, _, symbol = name.rpartition("_")  # as in dynamic_rating_Ca
    if "_" in stem and stem in columns and len(symbol) <= 3 and symbol not in _OTHER_QUANTITY:
        return [stem]
    return misspelt(name, columns)
