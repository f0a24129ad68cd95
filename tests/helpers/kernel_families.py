"""A recipe of each family of parts. Run in FreeCAD, it leaves its results in a folder."""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from helpers.exported import NAME, PARTS
from helpers.geometry import drive
from helpers.trains import MOUNTED

from BallScrewWorkbench.catalog.library import load_catalog
from BallScrewWorkbench.design.part_kinds import TRAIN_ROLES
from BallScrewWorkbench.solids.drive import drive_parts
from BallScrewWorkbench.solids.housing import housing_recipe
from BallScrewWorkbench.solids.nut import nut_recipe
from BallScrewWorkbench.solids.shaft import shaft_recipe
from BallScrewWorkbench.solids.support import support_recipe


def families():
    catalog, recipes = load_catalog(), {}
    for stub, ends in (
        ("plain", ("BK15", "BF15")),
        ("keyway", ("FK15", "FK15")),
        ("flats", ("EK15", "free")),
    ):
        recipes[f"shaft {stub}"] = shaft_recipe(drive("EBB 2005-3", *ends, drive_stub=stub))
    for nut in catalog.nuts:
        family = f"nut {nut.body} {nut.flange_form} {nut.hole_pattern}"
        if nut.tube_height:
            family += f" tubes {bool(nut.tube_width)} {bool(nut.tube_radius)}"
        if family not in recipes and (recipe := nut_recipe(drive(nut))).bodies:
            recipes[family] = recipe
    for unit in {unit.series: unit for unit in catalog.supports}.values():
        recipes[f"support {unit.series}"] = support_recipe(unit)
    recipes["support FK B"] = support_recipe(catalog.support("FK15"), "B")
    for housing in {housing.series: housing for housing in catalog.housings}.values():
        recipes[f"housing {housing.series}"] = housing_recipe(housing)
    for name, design in MOUNTED.items():
        for part in drive_parts(design()):
            if part.role in TRAIN_ROLES and part.recipe not in recipes.values():
                recipes[f"{part.role} of {name}"] = part.recipe
    for nut, hand in (("EBB 2005-3", "right"), ("WTF 2040-2", "left"), ("Tr 20x4 flange", "left")):
        design = drive(nut, stroke=47.3, thread="helical", hand=hand)
        recipes[f"thread shaft {nut}"] = shaft_recipe(design)
        recipes[f"thread nut {nut}"] = nut_recipe(design)
    return {family: recipe for family, recipe in recipes.items() if recipe.bodies}


def main(folder):
    from BallScrewWorkbench.kernels import freecad as kernel

    def measured(solid):
        box = solid.optimalBoundingBox()
        return solid.Volume, [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax]

    results = {
        family: [measured(solid) for solid in kernel.build(recipe).Solids]
        for family, recipe in families().items()
    }
    (folder / "measured.json").write_text(json.dumps(results))
    kernel.write_step(NAME, PARTS, folder / "freecad.step")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
