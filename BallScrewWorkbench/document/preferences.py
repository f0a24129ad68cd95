"""The user's preferences. They give new drives their defaults and never change a saved one."""

from pathlib import Path
from typing import Any

import FreeCAD

from ..catalog.library import Catalog, load_catalog
from ..errors import InputError
from ..i18n import tr

CATALOG_FOLDER = "CatalogFolder"
PREFERRED_MAKER = "PreferredMaker"  # or "trade"


def parameters() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/BallScrew")


def user_catalog() -> Catalog:
    """The shipped parts and those in the preference folder."""
    folder = parameters().GetString(CATALOG_FOLDER, "")
    if folder and not Path(folder).is_dir():
        FreeCAD.Console.PrintWarning(
            tr("The catalogue folder in the preferences does not exist: {path}", path=folder) + "\n"
        )
        folder = ""
    try:
        catalog = load_catalog((folder,) if folder else ())
        if folder:
            _ = catalog.housings  # reads the files now, so that an error says whose they are
        return catalog
    except InputError as error:
        raise InputError(
            tr("In the catalogue folder of the preferences: {cause}", cause=error)
        ) from None
