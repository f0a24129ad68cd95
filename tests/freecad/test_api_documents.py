"""What the public functions do with `FreeCAD.ActiveDocument` while no document is open."""

import inspect

import pytest
from helpers.documents import ROUTER

from BallScrewWorkbench import api

DESIGN = api.load_design(ROUTER)
OTHER_ARGUMENTS = {
    "set_gravity": [(0, -1, 0)],
    "apply_updates": [[]],
    "create_assembly": [[]],
    "create_drive": [DESIGN],
    "create_housing": ["DSG16H"],
    "create_nut": ["SFU1605"],
    "create_shaft": [DESIGN],
    "create_support": ["BK 12"],
}
TAKE_A_DOCUMENT = [
    name
    for name, function in inspect.getmembers(api, inspect.isfunction)
    if "document" in inspect.signature(function).parameters
]


@pytest.mark.parametrize("name", TAKE_A_DOCUMENT)
def test_no_document_is_a_clear_error(name):
    with pytest.raises(api.InputError, match="No document is open"):
        getattr(api, name)(None, *OTHER_ARGUMENTS.get(name, []))
