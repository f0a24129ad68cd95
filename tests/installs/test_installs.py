"""Each way to install, outside the checkout, through the main job."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from helpers import needs
from helpers.command_line import PROJECT

from BallScrewWorkbench.cli.freecad_process import environment_for_freecad

CLEAN = environment_for_freecad() | {"PYTHONIOENCODING": "utf-8"}
INSIDE_FREECAD = """
import os, FreeCAD
from BallScrewWorkbench import api, paths
document = FreeCAD.newDocument()
drive = api.create_drive(document, api.load_design(paths.EXAMPLES / "router-x.toml"))
assert api.check(drive).verdict == "pass" and str(paths.PACKAGE).startswith(os.getcwd())
api.export_step(drive, "drive.step")
"""


def run(*command, cwd, status=0, **settings):
    finished = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=CLEAN | settings,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=900,
    )
    assert finished.returncode == status, finished.stdout[-2000:] + finished.stderr[-2000:]
    return finished


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """What a commit of the working tree would hold, as a git repository of its own."""
    folder = tmp_path_factory.mktemp("source")
    listing = run("git", "ls-files", "-co", "--exclude-standard", "-z", cwd=PROJECT).stdout
    for name in listing.split("\0"):
        if (PROJECT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(PROJECT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    run("git", *author, "commit", "-qm", "Snapshot", cwd=folder)
    return folder


def installed(folder, requirement):
    """The ballscrew program of a fresh virtual environment."""
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=folder)
    python = folder / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip = (sys.executable, "-m", "pip", "--python", python)
    run(*pip, "install", "-q", "--no-compile", requirement, cwd=folder)
    shutil.copy(PROJECT / "examples" / "router-x.toml", folder)
    return python.with_name("ballscrew")


def is_step_of_the_drive(path):
    text = path.read_text(errors="replace")
    return text.startswith("ISO-10303-21") and "EBB 2005-3" in text and "BK 15" in text


@pytest.mark.parametrize("freecad", needs.FREECADS, ids=needs.version_name)
def test_a_clone_in_the_mod_folder_needs_no_pip(repository, tmp_path, freecad):
    run("git", "clone", "-q", repository, "Mod/BallScrewWorkbench", cwd=tmp_path)
    (tmp_path / "job.py").write_text(INSIDE_FREECAD)
    home = {"FREECAD_USER_HOME": str(tmp_path)}
    finished = run(*needs.freecad(freecad), "job.py", cwd=tmp_path, **home)
    assert (tmp_path / "drive.step").exists(), finished.stderr
    assert is_step_of_the_drive(tmp_path / "drive.step")


def does_the_main_job(program, folder):
    result = json.loads(run(program, "check", "router-x.toml", "--json", cwd=folder).stdout)
    assert result["verdict"] == "pass"
    run(program, "check", "router-x.toml", "--report", "report.html", cwd=folder)
    assert "<svg" in (folder / "report.html").read_text(encoding="utf-8")
    refused = run(
        program, "build", "router-x.toml", "-o", "x.step", "--kernel", "cadquery",
        cwd=folder, status=2,
    )  # fmt: skip
    assert '".[cadquery]"' in refused.stderr
    needs.freecad()
    run(program, "build", "router-x.toml", "-o", "drive.FCStd", cwd=folder)
    assert run(program, "check", "drive.FCStd", cwd=folder).stdout.startswith("PASS")
    run(program, "build", "router-x.toml", "-o", "drive.step", cwd=folder)
    assert is_step_of_the_drive(folder / "drive.step")


def test_a_wheel(repository, tmp_path):
    run(sys.executable, "-m", "build", "--outdir", tmp_path, repository, cwd=tmp_path)
    (wheel,) = tmp_path.glob("*.whl")
    does_the_main_job(installed(tmp_path, wheel), tmp_path)


def test_pip_from_a_git_url(repository, tmp_path):
    does_the_main_job(installed(tmp_path, f"git+{repository.as_uri()}"), tmp_path)


def test_pip_from_a_git_url_with_cadquery(repository, tmp_path):
    url = f"git+file://localhost{repository}"  # with an extra, older pips want a host
    program = installed(tmp_path, f"ball-screw-workbench[cadquery] @ {url}")
    run(program, "build", "router-x.toml", "-o", "drive.step", "--kernel", "cadquery", cwd=tmp_path)
    assert is_step_of_the_drive(tmp_path / "drive.step")
    shutil.rmtree(tmp_path / "venv")  # more than a gigabyte
