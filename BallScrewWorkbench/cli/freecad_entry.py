"""The script that FreeCAD's process runs for the command line. It must run on an old Python too."""

import importlib
import importlib.util
import json
import os
import sys
from pathlib import Path

NAME = "BallScrewWorkbench"


def load_package(folder: Path) -> object:
    """By its path: its parent may be the site-packages of another Python, with another numpy."""
    for name in [name for name in sys.modules if name.partition(".")[0] == NAME]:
        del sys.modules[name]  # an installed copy of the addon, which a Snap always sees
    spec = importlib.util.spec_from_file_location(NAME, folder / "__init__.py")
    assert spec and spec.loader
    sys.modules[NAME] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[NAME])
    return sys.modules[NAME]


def obstacle(package: str, document: str) -> str:
    if vars(load_package(Path(package)))["PYTHON_IS_TOO_OLD"]:
        return str(sys.modules[f"{NAME}.old_python"].explanation("this FreeCAD has"))
    try:
        if document:
            Path(document).open("rb").close()
    except OSError as error:
        return (
            f"FreeCAD cannot read {document}: {error.strerror}. If it is a Snap or a Flatpak, "
            "move the document to a folder in your home folder that is not hidden."
        )
    return ""


def main(folder: Path) -> None:
    reason = obstacle(**json.loads((folder / "paths.json").read_bytes()))
    if reason:
        (folder / "refusal.json").write_text(json.dumps(reason), encoding="ascii")
    else:
        importlib.import_module(f"{NAME}.cli.freecad_jobs").answer(folder)


# Taken out of the environment, because FreeCAD runs a script again if importing it fails.
job = os.environ.pop("BALLSCREW_JOB", None)
if job:
    main(Path(job))
