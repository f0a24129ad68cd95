"""The public Python functions.

Functions that take a document or one of its objects run inside FreeCAD, with or without its GUI.
The others need no CAD kernel. Invalid input raises `InputError`, which is a `ValueError`. Each
function imports what it needs when it is called, so this package can be imported without FreeCAD.
"""

from ..catalog.library import Catalog
from ..checks.result import Check, Report
from ..checks.unchecked import IncompleteCheckError
from ..design.design import Design
from ..errors import InputError, KernelError
from .checking import check, check_all, check_clearance, compare_methods, select
from .inputs import design_from_dict, load_catalog, load_design
from .machine import (
    add_fixed_joint,
    add_ground,
    add_to_assembly,
    attach,
    create_assembly,
    create_hole_sketch,
    create_plate_sketches,
    has_assembly_workbench,
    link_moving_mass,
    set_gravity,
)
from .objects import (
    apply_updates,
    create_drive,
    create_housing,
    create_nut,
    create_shaft,
    create_support,
    design_of,
    find_updates,
    repair,
)
from .outputs import (
    create_drawing,
    create_parts_list,
    export_drawing,
    export_step,
    export_stl,
    order_code,
    parts_list,
    save_design,
    to_cadquery,
    write_inquiry,
    write_parts_list,
    write_report,
)

__all__ = [
    "Catalog",
    "Check",
    "Design",
    "IncompleteCheckError",
    "InputError",
    "KernelError",
    "Report",
    "add_fixed_joint",
    "add_ground",
    "add_to_assembly",
    "apply_updates",
    "attach",
    "check",
    "check_all",
    "check_clearance",
    "compare_methods",
    "create_assembly",
    "create_drawing",
    "create_drive",
    "create_hole_sketch",
    "create_housing",
    "create_nut",
    "create_parts_list",
    "create_plate_sketches",
    "create_shaft",
    "create_support",
    "design_from_dict",
    "design_of",
    "export_drawing",
    "export_step",
    "export_stl",
    "find_updates",
    "has_assembly_workbench",
    "link_moving_mass",
    "load_catalog",
    "load_design",
    "order_code",
    "parts_list",
    "repair",
    "save_design",
    "select",
    "set_gravity",
    "to_cadquery",
    "write_inquiry",
    "write_parts_list",
    "write_report",
]
