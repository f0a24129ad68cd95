"""The command line with a FreeCAD that sees only some folders, as a Snap or a Flatpak does.

Neither is run. A launcher of the same name starts the real FreeCAD, and keeps what it was handed.
"""

import json
import os
import shlex
from pathlib import Path

import pytest
from helpers import needs
from helpers.command_line import ballscrew
from helpers.documents import ROUTER

from BallScrewWorkbench.cli.freecad_process import run_job
from BallScrewWorkbench.errors import KernelError

pytestmark = needs.posix


@pytest.mark.parametrize(
    ("setting", "launcher", "own_arguments", "shared"),
    [
        ("snap/bin/freecad.cmd", "snap/bin/freecad.cmd", 0, "snap/freecad/common"),
        ("bin/org.freecad.FreeCAD", "bin/flatpak", 4, ".var/app/org.freecad.FreeCAD/cache"),
    ],
)
def test_the_job_and_our_code_lie_where_the_sandbox_sees_them(
    tmp_path, setting, launcher, own_arguments, shared
):
    home, kept, output = tmp_path / "home", tmp_path / "kept", tmp_path / "drive.step"
    script = f"""#!/bin/sh
        shift {own_arguments}
        {shlex.join(needs.freecad())} "$@"
        cp -r "$BALLSCREW_JOB" {shlex.quote(str(kept))}
    """
    for name in (setting, launcher):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(script)
        (tmp_path / name).chmod(0o755)
    settings = {
        "HOME": home,
        "BALLSCREW_FREECAD": tmp_path / setting,
        "PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}",
    }
    finished = ballscrew("build", ROUTER, "-o", output, **settings)
    assert finished.returncode == 0, finished.stderr
    assert output.read_bytes() == (kept / "output" / output.name).read_bytes()
    package = json.loads((kept / "paths.json").read_bytes())["package"]
    assert Path(package).is_relative_to(home / shared)
    assert list((home / shared).iterdir()) == []


def test_a_document_that_freecad_cannot_see_is_explained(tmp_path):
    with pytest.raises(KernelError, match=r"cannot read .*unseen\.FCStd.* Snap or a Flatpak"):
        run_job(needs.freecad(), "measure", reads=tmp_path / "unseen.FCStd")
