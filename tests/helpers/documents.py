"""Drives in FreeCAD documents, and FreeCAD in a process of its own."""

import json
import subprocess
import textwrap
import tomllib

from helpers import needs
from helpers.freecad_home import PROJECT, fresh_home

from BallScrewWorkbench import api
from BallScrewWorkbench.cli.freecad_process import environment_for_freecad

ROUTER = PROJECT / "examples" / "router-x.toml"


def router(**tables):
    """The router example, with some keys of its tables replaced; None removes a key."""
    data = tomllib.loads(ROUTER.read_text(encoding="utf-8"))
    for name, changes in tables.items():
        if isinstance(changes, dict):
            merged = data.get(name, {}) | changes
            data[name] = {key: value for key, value in merged.items() if value is not None}
        else:
            data[name] = changes
    return api.design_from_dict(data)


def parts(drive):
    return [drive.Shaft, drive.Nut, drive.DriveSupport, drive.FarSupport]


def placed_shape(part):
    shape = part.Shape.copy()
    shape.Placement = part.getGlobalPlacement()
    return shape


def assert_sound(document):
    assert [(o.Name, o.State) for o in document.Objects if o.State != ["Up-to-date"]] == []


def in_fresh_freecad(script, addon=PROJECT, freecad=None, **names):
    """Runs a script in freecadcmd, with `addon` in its Mod folder, and gives its `result`."""
    command = needs.freecad(freecad)
    with fresh_home(addon) as home:
        answer = home / "answer.json"
        lines = [
            "import json, FreeCAD",
            *(f"{key} = {str(value)!r}" for key, value in names.items()),
            textwrap.dedent(script),
            f"with open({str(answer)!r}, 'w') as file: json.dump(result, file)",
        ]
        (home / "script.py").write_text("\n".join(lines), encoding="utf-8")
        finished = subprocess.run(
            [*command, str(home / "script.py")],
            env=environment_for_freecad() | {"FREECAD_USER_HOME": str(home)},
            cwd=home,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=300,
        )
        assert answer.exists(), finished.stdout[-2000:] + finished.stderr[-2000:]
        return json.loads(answer.read_text())
