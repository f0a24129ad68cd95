"""Finding FreeCAD, and what happens when its process goes wrong."""

import os
import signal
import subprocess
import time

import pytest
from helpers import needs
from helpers.command_line import COMMAND, PROJECT, ballscrew
from helpers.documents import ROUTER

from BallScrewWorkbench.cli.locate import find_freecad
from BallScrewWorkbench.errors import InputError, KernelError
from BallScrewWorkbench.files import replacing


def program(path, script=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\nPATH=$PATH:{os.defpath}\n{script}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("platform", "places"),
    [
        ("linux", ["usr/lib/freecad/bin/freecadcmd"]),
        ("linux", ["snap/bin/freecad.cmd"]),
        ("linux", ["opt/freecad-1.0/usr/bin/freecadcmd", "opt/freecad-0.21/bin/freecadcmd"]),
        ("darwin", ["Applications/FreeCAD.app/Contents/Resources/bin/freecadcmd"]),
        ("darwin", ["home/Applications/FreeCAD.app/Contents/MacOS/FreeCADCmd"]),
        (
            "win32",
            ["Files/FreeCAD 1.0/bin/FreeCADCmd.exe", "Files/FreeCAD 0.21/bin/FreeCADCmd.exe"],
        ),
        ("win32", ["Local/Programs/FreeCAD 1.0/bin/freecadcmd.exe"]),
    ],
)
def test_the_newest_in_the_usual_places_is_found(tmp_path, platform, places):
    folders = {"HOME": "home", "ProgramFiles": "Files", "LOCALAPPDATA": "Local"}
    environment = {name: str(tmp_path / folder) for name, folder in folders.items()}
    assert find_freecad(environment, platform, tmp_path) is None
    programs = [program(tmp_path / place) for place in places]
    (found,) = find_freecad(environment, platform, tmp_path)
    assert programs[0].samefile(found)  # Windows and macOS ignore the case of a name


@needs.posix
def test_the_setting_names_a_program_or_a_folder(tmp_path):
    console = program(tmp_path / "My FreeCAD" / "bin" / "FreeCADCmd")
    image = program(tmp_path / "FreeCAD.AppImage")
    assert console.samefile(*find_freecad({"BALLSCREW_FREECAD": str(console.parents[1])}))
    assert find_freecad({"BALLSCREW_FREECAD": str(image)}) == [str(image), "--console"]
    with pytest.raises(KernelError, match="BALLSCREW_FREECAD"):
        find_freecad({"BALLSCREW_FREECAD": str(tmp_path / "nowhere")})


@pytest.fixture
def target(tmp_path):
    path = tmp_path / "out" / "drive.step"
    path.parent.mkdir()
    path.write_text("old")
    yield path
    assert [(f.name, f.read_text()) for f in path.parent.iterdir()] == [("drive.step", "old")]


@needs.posix
@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("echo last words; kill -SEGV $$", "last words"),
        ("exit 0", "without a result"),
        ("sleep 60", "BALLSCREW_TIMEOUT"),
    ],
)
def test_a_program_that_crashes_or_hangs_is_an_error(tmp_path, target, script, words):
    broken = program(tmp_path / "freecadcmd", script)
    finished = ballscrew(
        "build", ROUTER, "-o", target, BALLSCREW_FREECAD=broken, BALLSCREW_TIMEOUT=2
    )
    assert (finished.returncode, finished.stdout) == (2, "")
    assert words in finished.stderr


@needs.posix
def test_an_interrupted_build_stops_its_process(tmp_path, target):
    started = tmp_path / "pid"
    slow = program(
        tmp_path / "freecadcmd",
        f"echo $$ >{started}.new; mv {started}.new {started}; exec sleep 60",
    )
    build = subprocess.Popen(
        [*COMMAND, "build", ROUTER, "-o", target],
        cwd=PROJECT,
        env=os.environ | {"BALLSCREW_FREECAD": str(slow)},
    )
    while not started.exists() and build.poll() is None:
        time.sleep(0.05)
    time.sleep(0.2)
    build.send_signal(signal.SIGTERM)
    assert build.wait(60) == 130
    with pytest.raises(ProcessLookupError):
        os.kill(int(started.read_text()), 0)


def test_a_write_that_fails_half_way_leaves_the_old_file(target):
    with pytest.raises(InputError, match="No space"), replacing(target) as draft:
        draft.write_text("half")
        raise OSError(28, "No space left on device")
